"""What grading leaves behind: the grade sheet, the upload, answers to mark and a summary."""

from __future__ import annotations

from collections import Counter
from html import escape

from zlab.classroom import feedback, pages, tables
from zlab.classroom.assignment import Assignment, Written
from zlab.classroom.folder import ClassFolder
from zlab.classroom.grading import Result
from zlab.classroom.rules import Rules
from zlab.classroom.scoring import Score, score_all
from zlab.files import write_whole


def _grade_sheet(assignment: Assignment, scores: list[Score]) -> bytes:
    names = [f"q{number}" for number in range(1, len(assignment.questions) + 1)]
    is_adjusted = any(score.penalty or score.bonus for score in scores)
    more = ["late penalty", "bonus"] * is_adjusted
    rows: list[list[str | float | None]] = [
        ["id", "name", *names, *more, "total", "status", "notes"]
    ]
    for score in scores:
        result, adjusted = score.result, [score.penalty, score.bonus] * is_adjusted
        notes = (
            result.flags + result.notes + ["An answer is not marked yet."] * (None in score.points)
        )
        rows.append(
            [*result.student, *score.points, *adjusted, score.total, result.status, " ".join(notes)]
        )
    return tables.encoded(rows)


def _write_upload(folder: ClassFolder, assignment: Assignment, scores: list[Score]) -> list[str]:
    """A student with nothing to mark gets an empty cell, since they may have been excused."""
    totals = {
        score.result.student.id: score.total if score.marks or score.total else None
        for score in scores
    }
    if not folder.gradebook.headings:
        rows: list[list[str | float | None]] = [
            ["id", assignment.title],
            *map(list, totals.items()),
        ]
        return folder.write_own("upload/grades.csv", tables.encoded(rows, "utf-8"))
    content, amiss = folder.gradebook.upload(assignment, totals)
    return amiss + folder.write_own("upload/grades.csv", content)


def _by_question(assignment: Assignment, scores: list[Score]) -> list[list[object]]:
    rows: list[list[object]] = []
    for number, question in enumerate(assignment.questions):
        if not isinstance(question, Written):
            marks = [score.marks[number] for score in scores if score.marks]
            counts = Counter(mark.status for mark in marks)
            mistakes = Counter(mark.mistake for mark in marks if mark.mistake).most_common(3)
            common = ", ".join(f"{name.replace('-', ' ')} ({count})" for name, count in mistakes)
            statuses = ("right", "wrong", "unreadable", "blank")
            rows.append([f"q{number + 1}", *(counts[status] for status in statuses), common])
    return rows


def _answers_to_mark(assignment: Assignment, scores: list[Score]) -> str:
    parts = ["<p>Enter the points in marks.csv, and run zlab grade again.</p>"]
    for number, question in enumerate(assignment.questions):
        marked = [(score.result, score.marks[number]) for score in scores if score.marks]
        listed = [pair for pair in marked if pair[1].status in ("written", "unreadable")]
        if isinstance(question, Written):
            model = f"{question.question}\n\n**Model answer.** {question.model}"
            parts += [f"<h2>q{number + 1}</h2>", pages.from_prose(model)]
        elif listed:
            parts.append(f"<h2>q{number + 1}: answers that could not be read</h2>")
        for result, mark in listed:
            who, content = (
                escape(f"{result.student.id} {result.student.name}"),
                result.items[number],
            )
            parts.append(f"<h3>{who}</h3>")
            if mark.status == "unreadable":
                parts += [pages.question_with_answer(content), f"<p>{escape(mark.message)}</p>"]
            parts.append(pages.verbatim(mark.answer or mark.source))
    return pages.page(f"{assignment.title}: answers to mark", *parts)


def _for_the_instructor(scores: list[Score], rules: Rules) -> list[str]:
    lines = []
    for score in scores:
        unread = [
            mark.question
            for mark, points in zip(score.marks, score.points, strict=False)
            if mark.status == "unreadable"
            and not points
            and score.by_hand[mark.question].points is None
        ]
        flags = [*score.result.flags]
        flags += [f"{', '.join(unread)} could not be read: see written.html."] * bool(unread)
        lines += [f"{score.result.student.id}: {' '.join(flags)}"] * bool(flags)
    if missing := [score.result.student.id for score in scores if score.result.status == "missing"]:
        lines.append(f"No work, and so no grade in the upload: {', '.join(missing)}.")
    undated = [s.result.student.id for s in scores if s.result.saved and not s.result.saved.time]
    if rules.due and undated:
        lines.append(
            f"{len(undated)} uploads have no time, so they lose nothing for lateness unless "
            "adjustments.csv gives their days late."
        )
    if waiting := sum(score.points.count(None) for score in scores):
        lines.append(
            f"Answers to be marked: {waiting}. Each counts as 0 until then: "
            "see written.html and marks.csv."
        )
    return lines


def write(folder: ClassFolder, results: list[Result], lines: list[str], rules: Rules) -> list[str]:
    """Write every report, and return a summary for the terminal. `lines` need the instructor."""
    assignment = folder.assignment()
    scores = score_all(folder, assignment, results, rules)
    written = [(score, feedback.page(assignment, score, rules)) for score in scores]
    for score, page in written:
        write_whole(folder.path / "feedback" / f"{score.result.student.folder}.html", page)
    write_whole(folder.path / "upload" / "feedback.zip", feedback.archive(written))
    write_whole(folder.path / "written.html", _answers_to_mark(assignment, scores))
    attention = [
        *lines,
        *_for_the_instructor(scores, rules),
        *folder.write_own("grades.csv", _grade_sheet(assignment, scores)),
        *_write_upload(folder, assignment, scores),
    ]
    counts = Counter(result.status for result in results).most_common()
    statuses = ", ".join(f"{count} {status}" for status, count in counts)
    rows = _by_question(assignment, scores)
    listed = "".join(f"<li>{escape(line)}</li>" for line in attention)
    summary = pages.page(
        f"{assignment.title}: summary",
        f"<h2>For your attention</h2><ul>{listed}</ul>" * bool(attention),
        f"<h2>The class</h2><p>{statuses}</p>",
        pages.table(["Question", "Right", "Wrong", "Unreadable", "Blank", "Common mistakes"], rows),
    )
    write_whole(folder.path / "summary.html", summary)
    return [
        statuses,
        *(f"{row[0]}: {row[1]} right, {row[2]} wrong. {row[5]}".strip() for row in rows),
        *["For your attention:"] * bool(attention),
        *(f"- {line}" for line in attention),
    ]
