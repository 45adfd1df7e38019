"""A short visit to the widgets, the exercises and the solver, in a notebook of any host."""

from playwright.sync_api import expect

from tests.exercises.test_pages import answer_wrongly_then_rightly, one_of_each_kind
from tests.solver.driver import SolverPage
from tests.widgets.driver import Driver
from zlab.exercises import bank


class Tour:
    """Its exercises are the first chapter's and the second's."""

    def __init__(self, widgets):
        self.widgets = widgets
        self.exercises = one_of_each_kind()
        self.code = next(e for e in bank.chapter("samples").exercises if e.kind == "code")

    @property
    def cells(self):
        return [
            "from zlab import widgets\nfrom zlab.exercises import bank, exercise, progress",
            *(f"widgets.{kind.__name__}()" for kind in self.widgets),
            *(f"exercise({found.id!r})" for found in self.exercises),
            f"exercise({self.code.id!r}, bank.find({self.code.id!r}).answer)",
            "progress('samples')",
            "from zlab.solver import Solver\nSolver()",
        ]

    def take(self, page):
        for kind in self.widgets:
            Driver(page, kind._name).disturb()
        for found in self.exercises:
            answer_wrongly_then_rightly(page, found)
        expect(page.locator(f'[data-zlab-exercise="{self.code.id}"]')).to_contain_text("Right")
        solved = 1 + sum(found.id.startswith("samples") for found in self.exercises)
        expect(page.locator("[data-zlab-progress]")).to_contain_text(f"{solved} of")
        # The answer comes from the kernel, so messages pass both ways.
        assert SolverPage(page).type("z/(z - 3)") == "3^n u[n]"
