"""Exercises whose answer is typed: a number, a sequence, a transform or an equation."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any, ClassVar, Literal

from zlab import Sequence, System, Transform
from zlab.algebra.inputs import as_number
from zlab.algebra.working.steps import Steps
from zlab.errors import ZlabError
from zlab.exercises import checking, facts, mistakes, prose, working
from zlab.exercises.base import Exercise, Hints, Verdict
from zlab.exercises.keys import NO_VALUE, Bound, Fact, Key, Mistake
from zlab.exercises.prose import shown
from zlab.exercises.reading import Form
from zlab.notation.words import TABLE
from zlab.numbers.joining import sum_text

Wrong = Mapping[Any, str] | None
Given = Mapping[str, Any] | None


class Typed(Exercise):
    """`wrong` maps further wrong answers to their messages. They come before the computed ones.

    `given` maps the question's other signals, such as "X" or "h", to their values, so that lines
    of working about them can be checked.
    """

    kind = "typed"
    form: ClassVar[Form]

    def __init__(
        self,
        id: str,
        question: str,
        *,
        hint: Hints,
        solution: str,
        wrong: Wrong,
        label: str,
        given: Given,
    ) -> None:
        super().__init__(id, question, hint, solution)
        self._wrong, self.label, self._given = dict(wrong or {}), label, dict(given or {})

    def _facts(self) -> dict[str, Fact]:
        """That of the signal which is sought comes first."""
        return {}

    @property
    def _name(self) -> str:
        """The letter of the label, as the reader spells it."""
        return re.sub(r"_(?=[0-9])|[(\[].*", "", self.label).lower()

    def _bare_key(self) -> Key:
        raise NotImplementedError

    def _computed_mistakes(self) -> Iterable[Mistake]:
        return ()

    @cached_property
    def _key(self) -> Key:
        """Without any mistake that gives the right answer, or what an earlier one gives."""
        key = self._bare_key()
        declared = [
            Mistake(f"declared-{number}", _as_text(answer), message)
            for number, (answer, message) in enumerate(self._wrong.items(), 1)
        ]
        for mistake in (*declared, *self._computed_mistakes()):
            text = _with_region(mistake.answer, mistake.region or key.region)
            if checking.is_new_mistake(key, text):
                key = replace(key, mistakes=(*key.mistakes, mistake))
            elif mistake in declared:
                raise ZlabError(
                    f"In {self.id}, the wrong answer {mistake.answer} is right, repeated or "
                    f"unreadable. {checking.check(key, text).message}"
                )
        return key

    @cached_property
    def _working_key(self) -> Key:
        known = self._facts()
        for name, fact in facts.given_facts(self._given).items():
            # Of the signal that is sought, only samples before the start can be news.
            known[name] = known[name] | {"sequence": fact["sequence"]} if name in known else fact
        if self._name == "h" and known.keys() >= {"x", "y"}:
            known["h"]["follows"] = "Y(z)/X(z)"
        return replace(self._key, facts=known)

    @property
    def answer(self) -> str:
        key = self._bare_key()
        return _with_region(key.answer, key.region)

    @property
    def wrong_answers(self) -> dict[str, Mistake]:
        """Each known mistake, under what a student who made it would type."""
        region = self._key.region
        return {_with_region(m.answer, m.region or region): m for m in self._key.mistakes}

    def check(self, answer: Any) -> Verdict:
        # The known mistakes take time to work out, and only a wrong answer needs them.
        if "_key" in vars(self):
            return checking.check(self._key, _as_text(answer))
        verdict = checking.check(self._bare_key(), _as_text(answer))
        return checking.check(self._key, _as_text(answer)) if verdict.status == "wrong" else verdict

    def task(self) -> dict[str, Any]:
        return {"form": self.form, "label": self.label, "hasRegion": bool(self._bare_key().region)}

    def check_working(self, text: str) -> list[Verdict]:
        return working.check_working(self._working_key, str(text))

    def key(self) -> dict[str, Any]:
        known = [
            _changed(m, Mistake("", "", "")) | {"message": prose.blocks(m.message)}
            for m in self._key.mistakes
        ]
        return _changed(self._working_key, Key("number", "")) | {
            "form": self.form,
            "mistakes": known,
        }

    def working(self) -> list[str | Steps]:
        key = self._bare_key()
        if key.answer == NO_VALUE:
            return ["**Answer:** none."]
        answer = shown(f"{self.label} = {key.answer}" if self.label else key.answer)
        return [
            f"**Answer:** {answer}" + (f", with the ROC {shown(key.region)}" if key.region else "")
        ]


def _changed(value: Key | Mistake, blank: Key | Mistake) -> dict[str, Any]:
    """Without the fields that a page can fill in."""
    return {name: item for name, item in vars(value).items() if item != getattr(blank, name)}


def _with_region(formula: str, region: str | None) -> str:
    return formula if region is None else f"{formula}, {region}"


def _as_text(answer: Any) -> str:
    return str(answer.equation if isinstance(answer, System) else answer).replace("None", NO_VALUE)


def _require_choice(name: str, value: str | None, choices: Collection[str]) -> None:
    if value is not None and value not in choices:
        raise ZlabError(f"{name} cannot be {value!r}. Choose from: {', '.join(choices)}.")


class NumberAnswer(Typed):
    """The answer is a number, perhaps with parameters in it, or None where there is no value.

    It is in `unit`, and may be given in any other unit of that quantity. An "upper" or "lower"
    `bound` may be given as an inequality, whose other end is one of `other_ends`. A "least" one
    is attained, and needs ≥.
    """

    form = "number"

    def __init__(
        self,
        id: str,
        question: str,
        answer: Any,
        *,
        hint: Hints = (),
        solution: str = "",
        wrong: Wrong = None,
        label: str = "",
        given: Given = None,
        unit: str | None = None,
        bound: Bound | None = None,
        other_ends: Iterable[Any] = (0,),
    ) -> None:
        super().__init__(
            id, question, hint=hint, solution=solution, wrong=wrong, label=label, given=given
        )
        _require_choice("unit", unit, TABLE["units"])
        _require_choice("bound", bound, ("upper", "lower", "least"))
        self.value = None if answer is None else as_number(answer, "The answer")
        self._unit, self._bound, self._meaning = unit, bound, label
        self._other_ends = tuple(str(as_number(end)) for end in other_ends) if bound else ()

    def _bare_key(self) -> Key:
        symbols = " ".join(re.findall(r"\$+([^$]+)\$+", self.question))
        letters = set(re.findall(r"(?<![\w\\])[A-Za-z](?![\w(\[])", symbols))
        return Key(
            "number",
            _as_text(self.value),
            unit=self._unit,
            bound=self._bound,
            other_ends=self._other_ends,
            meaning=self._meaning,
            rivals=tuple(sorted(letters - set(self.label))) if self.label else (),
        )

    def _computed_mistakes(self) -> Iterable[Mistake]:
        if self.value is not None:
            message = "The magnitude is right. Check the sign."
            yield Mistake("overall-sign", str(-self.value), message)


class SequenceAnswer(Typed):
    """The answer is a sequence. With `start`, samples before it do not count.

    With `written_as="principal angle"`, each sinusoid must have a frequency from 0 to π.
    """

    form = "sequence"
    _source = "the right answer"

    def __init__(
        self,
        id: str,
        question: str,
        answer: Sequence | str,
        *,
        hint: Hints = (),
        solution: str = "",
        wrong: Wrong = None,
        label: str = "x[n]",
        start: int | None = None,
        given: Given = None,
        written_as: Literal["principal angle"] | None = None,
    ) -> None:
        super().__init__(
            id, question, hint=hint, solution=solution, wrong=wrong, label=label, given=given
        )
        _require_choice("written_as", written_as, ("principal angle",))
        self.sequence, self.start, self._written_as = Sequence(answer), start, written_as

    def _bare_key(self) -> Key:
        return Key(
            "sequence",
            str(self.sequence),
            start=self.start,
            source=self._source,
            name=self.label[0],
            written_as=self._written_as,
        )

    def _facts(self) -> dict[str, Fact]:
        window = "1" if self.start is None else f"u[n - ({self.start})]"
        return {self._name: facts.fact_of(self.sequence * window)}

    def _computed_mistakes(self) -> Iterable[Mistake]:
        return mistakes.in_sequence(self.sequence)


class TransformAnswer(Typed):
    """The answer is a formula in z, with its ROC unless `roc` is False.

    With `written_as="partial fractions"`, each pole or conjugate pair must have its own terms.
    """

    form = "transform"

    def __init__(
        self,
        id: str,
        question: str,
        answer: Transform | str,
        *,
        hint: Hints = (),
        solution: str = "",
        wrong: Wrong = None,
        label: str = "X(z)",
        roc: bool = True,
        given: Given = None,
        written_as: Literal["partial fractions"] | None = None,
    ) -> None:
        super().__init__(
            id, question, hint=hint, solution=solution, wrong=wrong, label=label, given=given
        )
        _require_choice("written_as", written_as, ("partial fractions",))
        self.transform, self._asks_roc, self._written_as = Transform(answer), roc, written_as

    def _bare_key(self) -> Key:
        X = self.transform
        formula = X.formula_text()
        if self._written_as:
            formula = sum_text(H.transform.formula_text() for H in System(X).parallel_sections())
        return Key(
            "transform",
            formula,
            str(X.roc) if self._asks_roc else None,
            name=self.label[0],
            rocs=self._rocs,
            rivals=("Y(z)",) if self.label == "H(z)" else (),
            poles=facts.poles_of(X),
            written_as=self._written_as,
        )

    @cached_property
    def _rocs(self) -> dict[str, str]:
        return facts.rocs_of(self.transform)

    def _facts(self) -> dict[str, Fact]:
        return {self._name: facts.fact_of(self.transform)}

    def _computed_mistakes(self) -> Iterable[Mistake]:
        return mistakes.in_transform(self.transform, self._asks_roc)


class EquationAnswer(Typed):
    """The answer is a difference equation. Any with the same H(z) is right."""

    form = "equation"

    def __init__(
        self,
        id: str,
        question: str,
        answer: System | str,
        *,
        hint: Hints = (),
        solution: str = "",
        wrong: Wrong = None,
        given: Given = None,
    ) -> None:
        super().__init__(
            id, question, hint=hint, solution=solution, wrong=wrong, label="", given=given
        )
        self.system = System(answer)

    def _bare_key(self) -> Key:
        poles = facts.poles_of(self.system.transform)
        return Key("equation", str(self.system.equation), name="H", poles=poles, is_system=True)

    def _facts(self) -> dict[str, Fact]:
        # Where the question has an H of its own, the whole system is T.
        return {"t" if "H" in self._given else "h": facts.fact_of(self.system.transform)}

    def _computed_mistakes(self) -> Iterable[Mistake]:
        return mistakes.in_system(self.system, lambda H: H)
