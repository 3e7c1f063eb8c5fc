import pytest

from tariffbook.evidence.mutation.record import (
    MutationRecord,
    TariffMutation,
    code_mark,
    recorded_mutation,
    row_mark,
    write_record,
)

FEATURE = "boats/01-boats.feature"
LAST_ROW = "        | 9      | 2000.00 |\n"
NEW = """    Scenario: One metre
      Given a boat of 1 metres
      When the premium is quoted
      Then the premium is 1200.00 PLN

"""


@pytest.fixture
def record(boats):
    catalogue = boats.catalogue()
    assert recorded_mutation(catalogue) == "absent"
    rows = tuple(row_mark(row) for scenario in catalogue.scenarios for row in scenario.rows)
    counts = (4, 5, 5, 0, (), (), (), 2, 2, ())
    made = {t: TariffMutation(*counts, code_mark(catalogue, t), rows) for t in catalogue.tariffs}
    write_record(MutationRecord(made), boats.root)
    return MutationRecord(made)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (LAST_ROW, LAST_ROW + "        | 10     | 2000.00 |\n"),
        ("    Scenario: Twenty", NEW + "    Scenario: Twenty"),
        ("Twenty metres", "A long boat"),
        ("They add", "Sails add"),
    ],
)
def test_more_rows_and_other_words_leave_a_record_standing(boats, record, old, new):
    boats.edit(boats.feature, old, new)
    assert recorded_mutation(boats.catalogue()) == record


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        (FEATURE, "20 metres", "21 metres"),
        (FEATURE, LAST_ROW, ""),
        (FEATURE, "    Scenario: Twenty", "    @skip\n    Scenario: Twenty"),
        ("mutation.json", '"killed": 5', '"killed": 4'),
        ("mutation.json", '"format": 2', '"format": 3'),
        ("mutation.json", '"code": "', '"code": "0'),
        ("mutation.json", '"relies_on"', '"other"'),
        ("mutation.json", '"boats"', '"other"'),
        ("mutation.json", "{", "["),
    ],
)
def test_a_record_that_does_not_fit_is_stale(boats, record, file, old, new):
    boats.edit(boats.root / file, old, new)
    assert recorded_mutation(boats.catalogue()) == "stale"


def test_a_row_changes_with_the_amendment_that_it_names(boats):
    boats.edit(
        boats.feature,
        "of 20 metres\n",
        'of 20 metres\n      And the amendment "a.toml" is in force\n',
    )
    row, marks = boats.catalogue().scenarios[-1].rows[0], []
    for text in (b"cap = 1\n", b"cap = 1\r\n", b"cap = 2\n"):
        boats.feature.with_name("a.toml").write_bytes(text)
        marks.append(row_mark(row))
    assert marks[0] == marks[1] != marks[2]
