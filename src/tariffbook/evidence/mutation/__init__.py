"""Proof that the scenarios pin the calculator: change one figure, and one of them must fail."""
