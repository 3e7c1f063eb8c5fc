"""What a merged cell says of the rows and the columns that it covers."""

from tariffbook.portfolio.reading.header import Header
from tariffbook.portfolio.reading.xlsx.sheet_cells import Merge
from tariffbook.portfolio.table import Cell, Faulty, Mark, column_letter, is_blank


class MergedCells:
    """Takes a sheet's rows in order."""

    def __init__(self, merges: list[Merge], header: Header, width: int) -> None:
        self.inputs, self.width = header.inputs, width
        self.starts: dict[int, list[Merge]] = {}
        for merge in merges:
            self.starts.setdefault(merge.top, []).append(merge)
        self.open: list[tuple[Merge, Cell]] = []

    def fill(self, row: int, cells: list[Cell]) -> Mark | None:
        """Fill in the covered cells, and mark a row that takes any from a row above."""
        if not (self.open or row in self.starts):
            return None
        cells += [""] * (self.width - len(cells))
        self.open = [(merge, cell) for merge, cell in self.open if merge.bottom >= row] + [
            (merge, cells[merge.left])
            for merge in self.starts.get(row, ())
            if merge.left < self.width and not is_blank(cells[merge.left])
        ]
        shared = [merge for merge, _ in self.open if merge.top < row]
        covered = {index for merge in shared for index in range(merge.left, merge.right + 1)}
        has_own = any(not is_blank(cells[index]) for index in self.inputs.keys() - covered)
        for merge, cell in self.open:
            cells[merge.left] = cell
            # One figure across several inputs may be meant for each, or for all together.
            cause = f"is merged with other columns ({_name(merge)}): give each its own value"
            for index in range(merge.left + 1, min(merge.right + 1, self.width)):
                cells[index] = Faulty("", cause)
        if not shared:
            return None
        nearest = max(shared)
        where = f"row {nearest.top}, by merged cells ({_name(nearest)})"
        if has_own:
            return Mark("note", f"is rated as a case of its own, though it is joined to {where}")
        return Mark("invalid", f"only continues {where}: a case is rated once, so give it one row")


def _name(merge: Merge) -> str:
    return f"{column_letter(merge.left)}{merge.top}:{column_letter(merge.right)}{merge.bottom}"
