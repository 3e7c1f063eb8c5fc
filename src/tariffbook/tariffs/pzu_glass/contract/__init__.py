"""§ 15 to § 21 of the terms: how a contract starts, renews and ends."""
