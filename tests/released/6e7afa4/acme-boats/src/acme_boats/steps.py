"""Phrases for scenarios. An input or figure that has none here gets one from its label."""

from tariffbook.authoring import given, when

PHRASES = (
    given("a boat of {length}"),
    given("the boat is raced", {"racing": True}),
    given("{claim_free_years} claim-free year(s)"),
    when("the premium is quoted", "quote"),
)
