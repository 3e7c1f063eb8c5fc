"""The file of a table: in its tariff's package, or beside an amendment."""

import sys
from pathlib import Path, PureWindowsPath

from tariffbook.core.faults import BrokenTariff, source_name
from tariffbook.core.parameters.sheets import MOST_BYTES, TableFile
from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_text

ENDINGS = (".csv", ".tsv")


def path_of(module: str, file: str) -> Path:
    """Raises ValueError unless a wheel and the browser's archive would have it too."""
    folder = Path(sys.modules[module].__file__ or "").resolve().parent
    above = (sys.modules[module].__package__ or "").count(".")
    path = (folder / file).resolve()
    if PureWindowsPath(file).anchor or not path.is_relative_to([folder, *folder.parents][above]):
        raise ValueError(f"{file} must lie in the package. Name it from this module's folder")
    return path


def read_declared(module: str, file: str) -> TableFile:
    path = path_of(module, file)
    name = source_name(module.partition(".")[0], str(path))
    try:
        return TableFile(name, read_table(path))
    except FileProblem as error:
        if not path.exists():
            raise ValueError(f"there is no {name}") from None
        raise BrokenTariff(f"The file {error.message}", name, error.line) from None


def read_table(path: Path) -> str:
    """Raises FileProblem."""
    if path.suffix.lower() not in ENDINGS:
        raise FileProblem(path, "is no table: save it as CSV, with a name that ends in .csv")
    return read_text(path, MOST_BYTES)


def files_of(package: Path) -> list[Path]:
    """All that a tariff's package needs to calculate: its modules and its tables."""
    paths = (path for path in package.rglob("*") if path.suffix.lower() in (".py", *ENDINGS))
    return sorted(filter(Path.is_file, paths), key=Path.as_posix)
