"""What the cells of an assignment call."""

from __future__ import annotations

import json
from typing import Any

from zlab.classroom.assignment import Written
from zlab.classroom.loading import load
from zlab.exercises.prose import plain_text
from zlab.exercises.views import WorkbenchView


def workbench(task: str) -> WorkbenchView:
    """Show a widget task with no key. It writes out the line to copy into the answer cell."""
    data = json.loads(task)
    return WorkbenchView(data, data["variable"], "A z-plane on which to work out the answer.")


def require(assignment: str, seed: str, number: int, answer: Any) -> None:
    """The hidden test of a question, for nbgrader: fail unless the answer is right."""
    question = load(assignment).variant(seed)[number - 1].content
    if not isinstance(question, Written):
        verdict = question.check(answer)
        if not verdict.is_right:
            raise AssertionError(plain_text(verdict.message))
