import pytest

from tariffbook.scenarios.running.results import Status

ENGLISH = """\
Feature: Zniżki
  Scenario Outline: Składka łączna
    Given the pzu-appraisers tariff
    And a guarantee sum of 175 000 EUR
    And a net revenue of 400 000 zł
    And <years> claim-free years
    When the premium is quoted
    Then the premium is <premium> PLN
    And clause 7 says "keeps its recourse"
    Examples:
      | years | premium |
      | 6     | 649,60  |
      |       | 812     |
"""


def translated(*keywords):
    text = ENGLISH
    english = ("Feature", "Scenario Outline", "Given", "And", "When", "Then", "Examples")
    for old, new in zip(english, keywords, strict=True):
        text = text.replace(old, new)
    return text


POLISH = translated(
    "Funkcja", "Szablon scenariusza", "Zakładając", "Oraz", "Gdy", "Wtedy", "Przykłady"
)
RUSSIAN = translated("Функция", "Структура сценария", "Дано", "И", "Когда", "Тогда", "Примеры")
RUSSIAN = (
    RUSSIAN.replace("Zniżki", "Скидки").replace("Składka łączna", "Премия").replace("zł", "PLN")
)
FROM_WORD = ENGLISH.replace(" ", "\u00a0").replace('"k', "“k").replace('e"', "e”")

SAVED = {
    "utf-8 with a mark": ENGLISH.encode("utf-8-sig"),
    "utf-16": ENGLISH.encode("utf-16"),
    "utf-16 with no mark": ENGLISH.encode("utf-16-be"),
    "windows-1250": ENGLISH.encode("cp1250"),
    "crlf": ENGLISH.replace("\n", "\r\n").encode(),
    "from word": FROM_WORD.replace("claim-free", "claim\u2011free").encode(),
    "from word in windows-1250": FROM_WORD.encode("cp1250"),
    "polish": ("# language: pl\n" + POLISH).encode(),
    "polish with no language line": POLISH.encode("cp1250"),
    "russian": ("# language: ru\n" + RUSSIAN).encode("cp1251"),
    "russian with no language line": RUSSIAN.encode(),
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_a_file_as_people_save_it_passes_with_its_names_whole(check, content):
    run, faults = check(content)
    assert faults == []
    assert run.counts() == {Status.PASSED: 2}
    assert run.scenarios[0].name in ("Składka łączna", "Премия")


def test_a_wrong_amount_fails_in_polish_too(check):
    _, (fault,) = check(POLISH.replace("649,60", "649,61").encode("cp1250"))
    assert fault.startswith("my.feature:8: Składka łączna\n  in the row at line 12")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"#" * 2_000_001, "the limit is 2 000 000 bytes"),
        (ENGLISH + "#\n" * 20_000, "the limit is 20 000 lines"),
        (ENGLISH + "#" * 5_001, "the limit is 5 000 characters"),
        (ENGLISH + "| 6 | 1 |\n" * 5_000, "5 000 rows"),
        (b"PK\x03\x04\x00\x00" + bytes(range(256)), "save it as"),
    ],
    ids=["bytes", "lines", "line length", "rows", "not text"],
)
def test_a_file_past_a_limit_is_refused_and_nothing_is_run(check, content, cause):
    run, (fault,) = check(content)
    assert cause in fault
    assert run.counts() == {Status.FAILED: 1}


def test_one_sign_is_enough_to_tell_windows_1251(check):
    text = ENGLISH.replace("EUR", "€").replace("zł", "PLN").encode("cp1251", errors="ignore")
    assert check(text)[1] == []
