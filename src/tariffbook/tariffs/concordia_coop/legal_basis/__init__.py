"""§ 2, the legal basis: how far the programme decides a claim, and which terms decide the rest."""
