"""A chapter keeps the number in its file's name, by which the prose knows it, in every edition."""

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

from zlab.site.edition import chapter_number


def _renumber(_app: Sphinx, env: BuildEnvironment) -> list[str]:
    for page, numbers in env.toc_secnumbers.items():
        if number := chapter_number(page):
            numbers[""] = (number,)
            for heading in (env.titles[page], env.tocs[page].next_node(nodes.reference)):
                heading["secnumber"] = [number]
    return []


def setup(app: Sphinx) -> None:
    # After Sphinx has counted the chapters that are there.
    app.connect("env-get-updated", _renumber, priority=900)
