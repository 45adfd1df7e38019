"""The class folder: which assignment was set, to whom, and the secret behind the variants."""

from __future__ import annotations

import hashlib
import hmac
import json
import os
import secrets
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from zlab.classroom.assignment import Assignment, Item, fingerprint
from zlab.classroom.loading import load
from zlab.classroom.roster import Student
from zlab.errors import ZlabError
from zlab.files import write_whole

VERSION = 1
EVERYONE = Student("everyone")
OWN_ASSIGNMENT = "assignment.py"


def keep_copy(path: Path) -> Path:
    number = 1
    while (copy := path.with_stem(f"{path.stem}-kept-{number}")).exists():
        number += 1
    write_whole(copy, path.read_bytes())
    return copy


@dataclass
class ClassFolder:
    """`source` is a ready-made name, or OWN_ASSIGNMENT. `fingerprints` go by student id."""

    path: Path
    source: str
    secret: str = field(repr=False)
    students: list[Student] = field(default_factory=list)
    fingerprints: dict[str, str] = field(default_factory=dict)

    @classmethod
    def create(cls, path: Path, source: str) -> ClassFolder:
        path.mkdir(parents=True, exist_ok=True)
        secret = path / "secret.txt"
        if not secret.exists():
            with os.fdopen(
                os.open(secret, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600), "w"
            ) as file:
                file.write(f"{secrets.token_hex(16)}\n")
        return cls(path, source, secret.read_text(encoding="utf-8-sig").strip())

    @classmethod
    def open(cls, path: Path) -> ClassFolder:
        try:
            record: dict[str, Any] = json.loads((path / "class.json").read_bytes())
            if record["version"] > VERSION:
                raise ZlabError(f"{path} was made by a newer zlab. Upgrade zlab to open it.")
            students = [Student(each["id"], each["name"]) for each in record["students"]]
            secret = (path / "secret.txt").read_text(encoding="utf-8-sig").strip()
            return cls(path, record["assignment"], secret, students, record["fingerprints"])
        except OSError as error:
            raise ZlabError(
                f"Cannot read {error.filename}. Give the folder that `zlab assign --out` made."
            ) from error
        except (ValueError, KeyError, TypeError) as error:
            raise ZlabError(f"{path / 'class.json'} is damaged. Restore it from a copy.") from error

    def save(self) -> None:
        record = {
            "format": "zlab-class",
            "version": VERSION,
            "assignment": self.source,
            "students": [student._asdict() for student in self.students],
            "fingerprints": self.fingerprints,
        }
        write_whole(self.path / "class.json", json.dumps(record, indent=1, ensure_ascii=False))

    def assignment(self) -> Assignment:
        return load(str(self.path / self.source) if self.source == OWN_ASSIGNMENT else self.source)

    def seed(self, student: Student) -> str:
        """With no roster, everyone has the same one."""
        name = student.id if self.students else EVERYONE.id
        return hmac.new(self.secret.encode(), name.encode(), hashlib.sha256).hexdigest()[:24]

    def variant(self, assignment: Assignment, student: Student) -> list[Item]:
        items, name = (
            assignment.variant(self.seed(student)),
            student.id if self.students else EVERYONE.id,
        )
        if self.fingerprints.setdefault(name, fingerprint(items)) != fingerprint(items):
            raise ZlabError(
                f"The questions for {name} are no longer those that were handed out. "
                f"Restore secret.txt and any {OWN_ASSIGNMENT} in {self.path}."
            )
        return items
