"""§ 11, § 13, § 22 and § 23 of the terms, on one timeline with the dates of § 14 to § 21."""
