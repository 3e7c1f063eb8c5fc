from tariffbook.site.generate import generate
from tariffbook.tariffs import tariff_ids


def test_a_revised_original_stands_beside_its_clause_as_text_and_leaves_a_gap(tmp_path):
    for tariff in tariff_ids():
        lines = (f"Строка <b>{number}</b>" for number in range(1, 300))
        (tmp_path / f"{tariff}.txt").write_text("\n".join(lines), encoding="utf-8")
    assert not generate(tmp_path / "docs", sources=tmp_path).is_sound
    page = (tmp_path / "docs" / "ru-valuers" / "clauses.md").read_text(encoding="utf-8")
    clause = page.partition("{#clause-1.1}")[2].partition("<details")[0]
    assert '<blockquote lang="ru">Строка &lt;b&gt;' in clause
    assert "has changed in the original" in clause
    assert "tb-gap" in clause
    assert "tb-passed" not in clause
