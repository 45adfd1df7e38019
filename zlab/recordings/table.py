"""The samples of a text table, and the rate that its column of times gives."""

import math
import re

import numpy as np

from zlab.errors import ZlabError
from zlab.recordings.inputs import Array, column_index
from zlab.recordings.rows import ASK_DECIMAL, NUMBER, Row, read_rows

_TIME = re.compile(r"(?:time|t)?[\W_]*(s|secs?|seconds|ms|[uμµ]s)?[\W_]*", re.IGNORECASE)
_PER_SECOND = {"ms": 1e3, "us": 1e6, "μs": 1e6, "µs": 1e6}
_OTHER_MARK = {".": ",", ",": "."}


def read_table(
    data: bytes, column: int | str | None, decimal: str | None
) -> tuple[Array, float | None]:
    names, rows = read_rows(data, decimal)
    clock = next((k for k, name in enumerate(names) if name and _TIME.fullmatch(name)), None)
    if column is None:
        # A column without a single digit holds notes, or nothing.
        others = [k for k in range(len(names)) if k != clock]
        chosen = [k for k in others if any(re.search(r"\d", row.cell(k)) for row in rows)]
    else:
        chosen = [column_index(column, names)]
    if not chosen:
        raise ZlabError("The only numbers are headed as time. If they are not, add column=.")
    if clock is None or clock in chosen or not any(NUMBER.fullmatch(r.cell(clock)) for r in rows):
        return _untimed(rows, chosen, decimal), None
    # The times show whether an empty line stands for a lost sample.
    rows = [row for row in rows if row.cells]
    values = _numbers(rows, [clock, *chosen], decimal)
    return values[:, 1:], _rate_of(values[:, 0], names[clock], rows)


def _untimed(rows: list[Row], chosen: list[int], decimal: str | None) -> Array:
    values = _numbers(rows, chosen, decimal)
    if len(chosen) > 1 and np.all(np.diff(values[:, 0]) > 0):
        raise ZlabError(
            f"Column {chosen[0] + 1} only rises, so it may be the time or a count. "
            f"Say which column holds the signal, as in column={chosen[1] + 1}."
        )
    return values


def _numbers(rows: list[Row], columns: list[int], decimal: str | None) -> Array:
    mark = decimal or _decimal_mark([row.cell(k) for row in rows for k in columns])
    other = _OTHER_MARK[mark]
    grouped = re.compile(rf"[+-]?[1-9]\d{{0,2}}([{other}]\d{{3}})+([{mark}]\d*)?")

    def number(row: Row, index: int) -> float:
        cell = row.cell(index)
        is_grouped = (decimal or mark in cell) and grouped.fullmatch(cell)
        plain = cell.replace(other, "") if is_grouped else cell
        if NUMBER.fullmatch(plain) and other not in plain and plain.count(mark) < 2:
            value = float(plain.replace(mark, "."))
            if math.isfinite(value):
                return value
        place = f"Line {row.line}, column {index + 1}"
        if other in cell and NUMBER.fullmatch(cell) and not decimal:
            raise ZlabError(f"{place}: {cell[:40]!r} has another decimal mark. {ASK_DECIMAL}")
        found = f"holds {cell[:40]!r}, which is not a number" if cell else "is empty"
        raise ZlabError(f"{place} {found}. Mend the line, or pick the signal with column=.")

    return np.array([[number(row, index) for index in columns] for row in rows])


def _decimal_mark(cells: list[str]) -> str:
    with_comma = [cell for cell in cells if cell.rfind(",") > cell.rfind(".")]
    with_comma = list(filter(NUMBER.fullmatch, with_comma))
    if not with_comma:
        return "."
    if all(re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", cell) for cell in with_comma):
        raise ZlabError(f"The comma in {with_comma[0]!r} may mark thousands. {ASK_DECIMAL}")
    return ","


def _rate_of(times: Array, heading: str, rows: list[Row]) -> float | None:
    """None if the heading gives no unit. Uneven times are refused either way."""
    steps = np.diff(times)
    usual = np.median(steps)
    uneven = np.flatnonzero((steps <= 0) | (np.abs(steps - usual) > 0.6 * usual))
    if uneven.size:
        at = uneven[0]
        raise ZlabError(
            f"At line {rows[at + 1].line} the time goes from {times[at]:g} to {times[at + 1]:g}, "
            f"but the usual step is {usual:g}. A filter needs evenly spaced samples: mend the "
            "gap, or delete the column of times and give fs=."
        )
    match = _TIME.fullmatch(heading)
    if not match or not match[1]:
        return None
    step = np.polyfit(np.arange(len(times)), times - times[0], 1)[0]
    return float(f"{_PER_SECOND.get(match[1].lower(), 1) / step:.7g}")
