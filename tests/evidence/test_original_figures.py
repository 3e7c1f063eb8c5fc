import pytest

from tariffbook.evidence.originals.figures import printed_in, stated_in
from tariffbook.evidence.originals.headings import substance_in


@pytest.mark.parametrize(
    ("line", "figures"),
    [
        ("- 2) do 1 000 000 zł - 0,16% (0,13 %)*", ["1 000 000", "0,16%", "0,13 %"]),
        ("40 000 euro\t310\t1 000", ["40 000", "310", "1 000"]),
        ("do 7 000 000 100%", ["7 000 000", "100%"]),
        ("Число лодок\t1, 0 – 1,7", ["1,0", "1,7"]),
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
    assert [figure.printed for figure in printed_in(line)] == figures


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
        ("1/4", "a quarter of the sum", "1 of 4 in each quarter"),
    ],
)
def test_figures_are_compared_by_value_and_can_be_missed(printed, good, bad):
    figures = printed_in(printed)
    assert figures
    assert all(figure.is_among(stated_in(good)) for figure in figures)
    assert not all(figure.is_among(stated_in(bad)) for figure in figures)


@pytest.mark.parametrize(
    "line", ["## **§ 4**", "Zakres umowy.", "2. Ставки", "Poz.\tRodzaj łodzi\tStawka (%)"]
)
def test_headings(line):
    assert substance_in(line) is None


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
    assert substance_in(line)
