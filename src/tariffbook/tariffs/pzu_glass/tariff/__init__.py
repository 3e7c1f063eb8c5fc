"""§ 1 to § 3 of the tariff of premiums, which is Annex 2."""
