"""§ 2 to § 7 of the terms: what is insured, against what, and for which sums."""
