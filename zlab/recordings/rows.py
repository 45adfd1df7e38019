"""From a text file's bytes to rows of cells: its encoding, its separator and its header."""

import codecs
import csv
import re
import statistics
from typing import NamedTuple

from zlab.errors import ZlabError

NUMBER = re.compile(r"[+-]?(\d[\d.,]*|[.,]\d+)([eE][+-]?\d+)?")
ASK_DECIMAL = 'Add decimal="," if the comma is the decimal mark, or decimal="." if it is not.'
_MISSING = re.compile(r"|-|[+-]?(nan|inf)|#?n/?a|null|none|#\S+[!?]", re.IGNORECASE)


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


def read_rows(data: bytes, decimal: str | None) -> tuple[list[str], list[Row]]:
    """Each column's heading, which may be empty, and the rows from the first sample on."""
    return _header_and_body(_split(_lines(data), decimal))


def _lines(data: bytes) -> list[str]:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        text = data.decode("utf-32", "replace")
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = data.decode("utf-16", "replace")
    else:
        try:
            text = data.decode("utf-8-sig")
        except UnicodeDecodeError:
            # Digits are the same in every code page, so a wrong guess can alter only a heading.
            text = data.decode("cp1252", "replace")
    if "\0" in text:
        raise ZlabError(
            "This is neither a WAV file nor plain text. Export sound (MP3, M4A, FLAC) as WAV, "
            "and a spreadsheet as CSV in UTF-8."
        )
    text = text.replace("\N{MINUS SIGN}", "-").replace("\r\r\n", "\n")
    # Spreadsheets group thousands with a space that does not break.
    text = re.sub(r"(?<=\d)[\xa0\u202f](?=\d{3})", "", text)
    return [line.removeprefix("#") for line in text.rstrip("\x1a").splitlines()]


def _split(lines: list[str], decimal: str | None) -> list[Row]:
    separator = _separator(lines, decimal)
    rows = []
    for number, line in enumerate(lines, 1):
        text = " ".join(line.split()) if separator == " " else line
        try:
            fields = next(csv.reader([text], delimiter=separator, skipinitialspace=True))
        except csv.Error as error:
            raise ZlabError(f"Line {number} is not a row of a table: {error}.") from None
        cells = [field.strip() for field in fields]
        while cells and not cells[-1]:
            cells.pop()
        rows.append(Row(number, cells))
    while rows and not rows[-1].cells:
        rows.pop()
    return rows


def _separator(lines: list[str], decimal: str | None) -> str:
    filled = [line.strip() for line in lines if re.search(r"\d", line)]
    if not filled:
        raise ZlabError("The file holds no numbers. Give a WAV file, or a table of samples.")
    typical = filled[len(filled) // 2]
    for mark in ";|\t":
        if mark in typical:
            return mark
    words = typical.split()
    if len(words) > 1 and all(NUMBER.fullmatch(w) and not w.endswith(",") for w in words):
        return " "
    return ";" if _is_one_column(lines, decimal) else ","


def _is_one_column(lines: list[str], decimal: str | None) -> bool:
    """Whether a line such as 1,5 is one number, and not two."""
    stripped = [line.strip() for line in lines if line.strip()]
    first = next((k for k, line in enumerate(stripped) if NUMBER.fullmatch(line)), None)
    if first is None or decimal == ".":
        return False
    body = [line for line in stripped[first:] if NUMBER.fullmatch(line)]
    if any("." in line or line.count(",") > 1 or line.endswith(",") for line in body):
        return False
    with_comma = [line for line in body if "," in line]
    if not with_comma or decimal == ",":
        return True
    if first and "," in stripped[first - 1] and len(with_comma) == len(body):
        return False
    raise ZlabError(f"The line {with_comma[0][:40]!r} could be one number or two. {ASK_DECIMAL}")


def _header_and_body(rows: list[Row]) -> tuple[list[str], list[Row]]:
    def pattern(row: Row) -> tuple[bool, ...]:
        return tuple(bool(NUMBER.fullmatch(cell)) for cell in row.cells)

    numeric = list(filter(any, map(pattern, rows)))
    if len(numeric) < 2:
        raise ZlabError("There are not two rows of plain numbers. Put each sample on its own line.")
    typical = statistics.mode(reversed(numeric))
    start = next(k for k, row in enumerate(rows) if pattern(row) == typical)
    # A damaged first sample must be reported, and not be taken for a header.
    while start and (above := rows[start - 1]).cells:
        if not any(pattern(above)) and not all(map(_MISSING.fullmatch, above.cells)):
            break
        start -= 1
    header = next((row for row in reversed(rows[:start]) if row.cells), Row(0, []))
    width = max(len(typical), len(header.cells) if len(typical) > 1 else 0)
    body = rows[start:]
    for row in body:
        if len(row.cells) > width:
            raise ZlabError(f"Line {row.line} has more than {width} columns. Mend or delete it.")
    return [header.cell(k) for k in range(width)], body
