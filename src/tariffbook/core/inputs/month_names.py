"""Months by name, in English, Polish and Russian, and by Roman numeral."""

_NAMES = (
    "i january styczeń stycznia январь января",
    "ii february luty lutego февраль февраля",
    "iii march marzec marca март марта",
    "iv april kwiecień kwietnia апрель апреля",
    "v may maj maja май мая",
    "vi june czerwiec czerwca июнь июня",
    "vii july lipiec lipca июль июля",
    "viii august sierpień sierpnia август августа",
    "ix september wrzesień września wrzesnia сентябрь сентября",
    "x october październik października pazdziernika октябрь октября",
    "xi november listopad listopada ноябрь ноября",
    "xii december grudzień grudnia декабрь декабря",
)
_SHORTEST = 3
# As a date has them: the English name, and the Polish and the Russian genitive.
IN_DATES = [(names[1], names[3], names[-1]) for names in map(str.split, _NAMES)]


def month_named(word: str) -> int | None:
    """By its whole name, or by three letters or more of it."""
    word = word.lower()
    for month, names in enumerate(map(str.split, _NAMES), 1):
        if word in names or (len(word) >= _SHORTEST and any(n.startswith(word) for n in names[1:])):
            return month
    return None
