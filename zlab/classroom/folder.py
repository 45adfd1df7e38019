"""The class folder: which assignment was set, to whom, and the questions that each student got."""

from __future__ import annotations

import contextlib
import hashlib
import hmac
import json
import os
import secrets
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from zlab.classroom import rules, stored
from zlab.classroom.assignment import Assignment, Item, Written, fingerprint
from zlab.classroom.enrolment import Enrolment
from zlab.classroom.evenness import even_seeds
from zlab.classroom.gradebook import Gradebook
from zlab.classroom.loading import load
from zlab.classroom.roster import Student
from zlab.errors import ZlabError
from zlab.files import write_whole

VERSION = 2
EVERYONE = Student("everyone")
OWN_ASSIGNMENT = "assignment.py"
# All that is in a folder before its class.json.
FIRST_FILES = ("secret.txt", ".gitignore", rules.NAME, OWN_ASSIGNMENT)


def keep_copy(path: Path) -> Path:
    number = 1
    while (copy := path.with_stem(f"{path.stem}-kept-{number}")).exists():
        number += 1
    write_whole(copy, path.read_bytes())
    return copy


def digest_of(value: object) -> str:
    return hashlib.sha256(value if isinstance(value, bytes) else repr(value).encode()).hexdigest()


def _hide_from_git(path: Path) -> None:
    if not (path / ".gitignore").exists():
        write_whole(path / ".gitignore", "# This folder holds the keys and students' marks.\n*\n")


@dataclass
class ClassFolder:
    """`source` is a ready-made name, or OWN_ASSIGNMENT, which is a copy of the file `origin`.

    `fingerprints` are of each student's questions, and `keys` of their answers. A class that
    `stores_questions` has even variants, and each one whole in questions/. Format 1 did not.
    """

    path: Path
    source: str
    secret: str = field(repr=False)
    enrolment: Enrolment = field(default_factory=Enrolment)
    gradebook: Gradebook = field(default_factory=Gradebook)
    fingerprints: dict[str, str] = field(default_factory=dict)
    keys: dict[str, str] = field(default_factory=dict)
    stores_questions: bool = True
    origin: str = ""
    # Where the notebooks install zlab from, if it is missing.
    address: str = ""
    # The questions that are marked as they were stored, since they are now made otherwise.
    moved: set[str] = field(default_factory=set)

    @property
    def students(self) -> list[Student]:
        return self.enrolment.students

    @classmethod
    def create(cls, path: Path, source: str) -> ClassFolder:
        _hide_from_git(path)
        secret = path / "secret.txt"
        if not secret.exists():
            with os.fdopen(
                os.open(secret, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600), "w"
            ) as file:
                file.write(f"{secrets.token_hex(16)}\n")
        if not (path / rules.NAME).exists():
            write_whole(path / rules.NAME, rules.FOR_A_NEW_CLASS)
        return cls(path, source, secret.read_text(encoding="utf-8-sig").strip())

    @classmethod
    def open(cls, path: Path) -> ClassFolder:
        try:
            record: dict[str, Any] = json.loads((path / "class.json").read_bytes())
            if record["version"] > VERSION:
                raise ZlabError(f"{path} was made by a newer zlab. Upgrade zlab to open it.")
            students = [Student(each["id"], each["name"]) for each in record["students"]]
            folder = cls(
                path,
                record["assignment"],
                (path / "secret.txt").read_text(encoding="utf-8-sig").strip(),
                Enrolment(students, record.get("id_column", ""), record.get("identifiers", {})),
                Gradebook(**record.get("gradebook", {})),
                record["fingerprints"],
                record.get("keys", {}),
                record.get("stores_questions", False),
                record.get("origin", ""),
                record.get("address", ""),
            )
        except OSError as error:
            raise ZlabError(
                f"Cannot read {error.filename}. Give the folder that `zlab assign --out` made."
            ) from error
        except (ValueError, KeyError, TypeError) as error:
            raise ZlabError(f"{path / 'class.json'} is damaged. Restore it from a copy.") from error
        _hide_from_git(path)
        return folder

    def save(self) -> None:
        record = {
            "format": "zlab-class",
            "version": VERSION,
            "assignment": self.source,
            "origin": self.origin,
            "address": self.address,
            "stores_questions": self.stores_questions,
            "students": [student._asdict() for student in self.students],
            "id_column": self.enrolment.column,
            "identifiers": self.enrolment.identifiers,
            "gradebook": asdict(self.gradebook),
            "fingerprints": self.fingerprints,
            "keys": self.keys,
        }
        write_whole(self.path / "class.json", json.dumps(record, indent=1, ensure_ascii=False))

    def write_own(self, name: str, content: bytes | str) -> list[str]:
        """Replace a file that zlab writes. One that a person has edited is first copied aside."""
        path, data = self.path / name, content.encode() if isinstance(content, str) else content
        stamp = self.path / "results" / f"{name.replace('/', '-').removesuffix('.csv')}.sha256"
        last_written, notices = stamp.read_text() if stamp.exists() else "", []
        if path.exists() and digest_of(path.read_bytes()) not in (last_written, digest_of(data)):
            notices.append(f"{name} had been edited, so it is kept as {keep_copy(path).name}.")
        write_whole(path, data)
        write_whole(stamp, digest_of(data))
        return notices

    def assignment(self) -> Assignment:
        return load(str(self.path / self.source) if self.source == OWN_ASSIGNMENT else self.source)

    def recipient(self, student: Student) -> Student:
        """With no roster, everyone has the same questions."""
        return student if self.students else EVERYONE

    def seed(self, student: Student) -> str:
        name = self.recipient(student).id
        return hmac.new(self.secret.encode(), name.encode(), hashlib.sha256).hexdigest()[:24]

    def variant(self, assignment: Assignment, student: Student) -> list[Item]:
        """The questions that were handed out, with the keys that the assignment now gives them."""
        student = self.recipient(student)
        path = self.path / "questions" / f"{student.folder}.json"
        if path.exists():
            return self._as_stored(assignment, path)
        seeds = [f"{self.seed(student)}/{k}" for k in range(1, len(assignment.questions) + 1)]
        if self.stores_questions and self.students:
            seeds = even_seeds(assignment, self.seed(student))
        items = [assignment._item(number, seed) for number, seed in enumerate(seeds, 1)]
        if self.fingerprints.setdefault(student.id, fingerprint(items)) != fingerprint(items):
            raise ZlabError(
                f"The questions for {student.id} are no longer those that were handed out. "
                f"Restore secret.txt and any {OWN_ASSIGNMENT} in {self.path}."
            )
        if self.stores_questions:
            _store(path, items, seeds)
        return items

    def _as_stored(self, assignment: Assignment, path: Path) -> list[Item]:
        records = _stored_in(path)
        if len(records) != len(assignment.questions):
            raise ZlabError(f"The assignment must have the {len(records)} questions that were set.")
        items = []
        for number, record in enumerate(records, 1):
            item = None
            # A fault in an instructor's own file is theirs to hear of.
            with contextlib.suppress(*[ZlabError] * (self.source != OWN_ASSIGNMENT)):
                item = assignment._item(number, record["seed"])
            if item is None or not stored.posed(item).items() <= record.items():
                item = self._revived(assignment, number, record)
            items.append(item)
        if any(record["key"] != stored.key_of(i) for i, record in zip(items, records, strict=True)):
            _store(path, items, [record["seed"] for record in records])
        return items

    def _revived(self, assignment: Assignment, number: int, record: stored.Record) -> Item:
        content, question = stored.revived(record), assignment.questions[number - 1]
        if content is None or isinstance(content, Written) != isinstance(question, Written):
            raise ZlabError(f"Question {number} is no longer the one that was set. Restore it.")
        self.moved.add(f"q{number}")
        return Item(f"q{number}", question.points, content)


def _store(path: Path, items: list[Item], seeds: list[str]) -> None:
    questions = [
        stored.posed(item) | {"seed": seed, "key": stored.key_of(item)}
        for item, seed in zip(items, seeds, strict=True)
    ]
    write_whole(
        path, json.dumps({"format": "zlab-questions", "version": 1, "questions": questions})
    )


def _stored_in(path: Path) -> list[stored.Record]:
    try:
        record = json.loads(path.read_bytes())
        if record["version"] > 1:
            raise ZlabError(f"{path} was made by a newer zlab. Upgrade zlab to open it.")
        return list(record["questions"])
    except (ValueError, KeyError, TypeError) as error:
        raise ZlabError(f"{path} is damaged. Restore it from a copy, or delete it.") from error
