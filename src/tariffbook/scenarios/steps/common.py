"""Phrases that work with every tariff."""

from tariffbook.core.phrases import given, then

TARIFF = given("the {tariff} tariff")
READING = given("the reading {reading} is {choice}")
REFUSED = then("the case is refused under clause {clause}")
INVALID = then('the case is invalid because of "{field}"')
MESSAGE = then('the message mentions "{text}"')
CLAUSE_SAYS = then('clause {clause} says "{text}"')
CLAUSE_ADDS = then("clause {clause} adds {sum}")
CLAUSE_DEDUCTS = then("clause {clause} deducts {sum}")
NOTE = then('a note mentions "{text}"')
NO_NOTE = then("there are no notes")

PHRASES = (
    TARIFF,
    READING,
    REFUSED,
    INVALID,
    MESSAGE,
    CLAUSE_SAYS,
    CLAUSE_ADDS,
    CLAUSE_DEDUCTS,
    NOTE,
    NO_NOTE,
)
