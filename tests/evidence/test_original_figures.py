import re
from fractions import Fraction

import pytest

from tariffbook.core.currencies import Currency
from tariffbook.evidence.originals.headings import substance_in
from tariffbook.evidence.originals.languages import CONTINENTAL, ENGLISH, language_of
from tariffbook.evidence.originals.spotting import printed_in, stated_in


def bare(figure):
    return re.sub(r" ?(zł|euro|dni)$", "", figure.text)


@pytest.mark.parametrize(
    ("line", "figures"),
    [
        ("- 2) do 1 000 000 zł - 0,16% (0,13 %)*", ["1 000 000", "0,16%", "0,13 %"]),
        ("40 000 euro\t310\t1 000", ["40 000", "310", "1 000"]),
        ("do 7 000 000 100%", ["7 000 000", "100%"]),
        ("Число лодок\t1, 0 – 1,7", ["1, 0", "1,7"]),
        ("4\tŻagle i maszty\t1,9\t4,4", ["1,9", "4,4"]),
        ("§ 12. 3. Zgodnie z § 4 ust. 3 pkt 1), 2) do 5) w ciągu 9 dni", ["9"]),
        ("2.1.4. См. п. 2.3 и статью 17: 0,4", ["0,4"]),
        ("według ust. 2 do 5 000 zł oraz pkt 1, 14 dni", ["5 000", "14"]),
        ("klauzula 7B (XY30) z Dz. U. Nr 4, poz. 22, nr AB/12/77", []),
        ("z dnia 3 maja 1999 r. w latach 2001, 2002", ["3 maja 1999", "2001", "2002"]),
        ("pięcioletni okres dla osób trzecich, 1/3 stawki, 50zł", ["pięcioletni", "1/3", "50"]),
    ],
)
def test_the_figures_of_a_line(line, figures):
    assert [
        bare(figure) for figure in printed_in(line, CONTINENTAL) if not figure.is_weak
    ] == figures


@pytest.mark.parametrize(
    ("printed", "good", "bad"),
    [
        ("0,70%", "0.7%", "0.7; 0.07%; 70%"),
        ("1,8", "1.80%", "18 or 1 or 8"),
        ("50 zł", "50.00 PLN", "150, 50 000 or 0.50"),
        ("1 000 000", "1,000,000", "1 000 or 11 000 000"),
        ("2 mln", "2 000 000", "2"),
        ("30 dni", "thirty days", "on 2016-06-30 or 30 June 2016"),
        ("3 lata", "three years", "clause 3, § 3 or paragraphs 2 and 3"),
        ("trzykrotność", "threefold", "twice"),
        ("двух лет", "2 years", "20 years"),
        ("od 10% do 20%", "10 to 20%", "10 days and 20%"),
        ("3 maja 1999", "1999-05-03", "3 June 1999"),
        ("w roku 2014", "2014-01-01", "2015-01-01"),
        ("14 dni", "fourteen days", "14 months or 14%"),
        ("50%", "half", "0.5"),
        ("21 dni", "twenty-one days", "twenty days and one more"),
        ("1/4", "a quarter of the sum", "1 of 4 in each quarter"),
    ],
)
def test_figures_are_compared_by_value_and_can_be_missed(printed, good, bad):
    figures = [f for f in printed_in(printed, CONTINENTAL) if not f.is_weak]
    assert figures
    assert all(any(map(figure.is_stated_by, stated_in(good))) for figure in figures)
    assert not all(any(map(figure.is_stated_by, stated_in(bad))) for figure in figures)


@pytest.mark.parametrize(
    "line", ["## **§ 4**", "Zakres umowy.", "2. Ставки", "Poz.\tRodzaj łodzi\tStawka (%)"]
)
def test_headings(line):
    assert substance_in(line, CONTINENTAL) is None


@pytest.mark.parametrize(
    "line",
    [
        "## Rabat 5%",
        "- 7) wiosła,",
        "4. Rabatów się nie łączy.",
        "Ubezpieczyciel nie odpowiada za żadne szkody powstałe w czasie regat.",
        "# " + "słowo " * 30,
    ],
)
def test_substance_is_no_heading(line):
    assert substance_in(line, CONTINENTAL)


@pytest.mark.parametrize(
    ("line", "values"),
    [
        ("Up to £125,000: 0%; above £1.5m, 2.5 per cent", ["125000", "0", "1500000", "2.5"]),
        ("Step 1. Apply sub-paragraph (7) of section 55(1B) to Table 2", []),
        ("(3) Within thirty days, as in paragraphs 2 and 3, pay 1,250.50", ["30", "1250.5"]),
        ("1A. A fifth of two hundred thousand, or 3 million", ["1/5", "200000", "3000000"]),
        ("For each item 5% is added", ["5"]),
    ],
)
def test_an_english_original(line, values):
    english = language_of("en", (Currency("GBP", "£", decimal_mark="."),))
    figures = [figure for figure in printed_in(line, english) if not figure.is_weak]
    assert [figure.value for figure in figures] == list(map(Fraction, values))


def test_english_dates():
    figures = printed_in("From 1st April 2025 to March 31, 2026", ENGLISH)
    assert [figure.value for figure in figures] == [(2025, 4, 1), (2026, 3, 31)]


def test_a_figure_knows_its_place_in_a_line_with_markup():
    line = '<input type="checkbox"/> do **1 000** zł - 0,16%'
    assert [line[slice(*f.span)] for f in printed_in(line, CONTINENTAL)][-1] == "0,16%"
