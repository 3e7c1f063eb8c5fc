"""§ 4, how the premium is charged, paid and settled, and § 6, from when it can be."""
