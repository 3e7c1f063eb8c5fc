"""Proof that the scenarios pin the rules' logic: change one thing, and one of them must fail."""
