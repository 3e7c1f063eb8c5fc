from tariffbook.authoring import given, then, when

PHRASES = (
    given("a boat of {length} metres"),
    given("it has sails", {"sails": True}),
    when("the premium is quoted", "quote"),
    then("the premium is {amount}", of="quote"),
)
