import pytest


@pytest.fixture
def acme(scratch):
    """What `tariffbook new acme-boats` writes, installed."""
    return scratch.new()
