"""The error for a file that cannot be used."""


class FileProblem(Exception):
    """A file cannot be read or written. The message says why and what to do."""

    def __init__(self, file: object, message: str, line: int | None = None) -> None:
        super().__init__(str(file), message, line)
        self.file = str(file)
        self.message = message
        self.line = line

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{place}: {self.message}"
