"""§ 8 to § 10, § 12 and § 14 of the terms: the indemnity, recourse, and duties after a loss."""
