"""The first fault in a failed build's report, in a publisher's words."""

import re

_FAULT = re.compile(r"^(?!\s)(?P<place>.*?)(?:WARNING|ERROR|Error): (?P<cause>.*)", re.MULTILINE)
_PLACE = re.compile(r"(?P<file>.+\.(?:ipynb|md)):(?P<line>[0-9]+): ")
# MyST-NB numbers a notebook's lines as cell * 10000 + line.
_LINES_PER_CELL = 10_000
_EXPLAINED = {
    r"reference to document '(.+)' that doesn't have a title": (
        "The page {1} has no title. Start it with a # heading."
    ),
    r"headings start at H": "In {place}, the first heading needs a single #.",
    r"header level increase; H(\d) to H(\d)": (
        "In {place}, a heading of level {2} follows one of level {1}. Give it fewer # signs."
    ),
    r"stderr was found": "In {place}, the output holds a warning. Mend it, and run zlab refresh.",
    r"No source code lexer": "In {place}, the code's language is unknown. Run zlab refresh on it.",
    r"image file not readable: (.+)": (
        "In {place}, the picture {1} is missing. Put it in the book folder, or mend its name."
    ),
    r"cross-reference target not found: '(.+)'": (
        "In {place}, the link to {1} leads nowhere. Mend it, or list that page in _toc.yml."
    ),
}


def explain(report: str) -> str:
    """One sentence or two, or no text if the report names no fault."""
    fault = _FAULT.search(report)
    if fault is None:
        return ""
    for pattern, words in _EXPLAINED.items():
        if found := re.search(pattern, fault["cause"]):
            return words.format(found[0], *found.groups(), place=_place(fault["place"]))
    return f"{fault[0].strip().rstrip('.')}."


def _place(text: str) -> str:
    found = _PLACE.fullmatch(text)
    if found is None:
        return text.strip(": ") or "one page"
    if found["file"].endswith(".ipynb"):
        return f"cell {int(found['line']) // _LINES_PER_CELL or 1} of {found['file']}"
    return f"line {found['line']} of {found['file']}"
