"""Proof that examples pin the printed figures: nudge one, and one of its clause must fail."""
