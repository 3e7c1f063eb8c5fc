"""Phrases that work with every tariff."""

from tariffbook.core.phrases import given, then

TARIFF = given("the {tariff} tariff")
READING = given("the reading {reading} is {choice}")
AMENDMENT = given('the amendment "{file}" is in force')
PARAMETER = given("the parameter {parameter} is {value}")
DATED_PARAMETER = given("the parameter {parameter} is {value} from {day}")
PARAMETER_ROWS = given("the parameter {parameter} has these rows:", table="rows")
REFUSED = then("the case is refused under clause {clause}")
INVALID = then('the case is invalid because of "{field}"')
MESSAGE = then('the message mentions "{text}"')
CLAUSE_SAYS = then('clause {clause} says "{text}"')
CLAUSE_ADDS = then("clause {clause} adds {sum}")
CLAUSE_DEDUCTS = then("clause {clause} deducts {sum}")
NOTE = then('a note mentions "{text}"')
NO_SUCH_NOTE = then('no note mentions "{text}"')
NO_NOTE = then("there are no notes")

AMENDING = (AMENDMENT, PARAMETER, DATED_PARAMETER, PARAMETER_ROWS)
PHRASES = (
    TARIFF,
    READING,
    *AMENDING,
    REFUSED,
    INVALID,
    MESSAGE,
    CLAUSE_SAYS,
    CLAUSE_ADDS,
    CLAUSE_DEDUCTS,
    NOTE,
    NO_SUCH_NOTE,
    NO_NOTE,
)
