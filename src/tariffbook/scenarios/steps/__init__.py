"""Matching phrases, Givens to a case, and Thens against a result."""
