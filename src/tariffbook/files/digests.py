"""Fingerprints. They are stored, and stand in addresses, so the method must never change."""

import hashlib


def digest(content: str | bytes, digits: int = 64) -> str:
    """The first digits of its SHA-256, in hexadecimal."""
    data = content.encode() if isinstance(content, str) else content
    return hashlib.sha256(data).hexdigest()[:digits]
