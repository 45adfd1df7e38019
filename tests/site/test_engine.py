"""Getting the engine, doing without it, and the editions that leave the solver out."""

import ast
import os
import re
import sys

import pytest
from playwright.sync_api import expect

from tests.course.contents import ROOT
from zlab.site.build import build
from zlab.site.edition import Edition, read_edition
from zlab.site.engine import parts, sources
from zlab.site.staging import stage


@pytest.fixture
def empty_cache(monkeypatch, tmp_path):
    monkeypatch.setenv("ZLAB_CACHE", str(tmp_path / "cache"))
    (tmp_path / "bin").mkdir()
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    return tmp_path


@pytest.mark.skipif(os.name == "nt", reason="the stand-in for npm is a script")
def test_a_package_with_another_checksum_is_never_kept(empty_cache):
    npm = empty_cache / "bin" / "npm"
    npm.write_text(f"#!{sys.executable}\nopen('pyodide.tgz', 'w').write('something else')")
    npm.chmod(0o755)
    with pytest.raises(sources.EngineError, match="does not have the pinned checksum"):
        sources.fetch_missing()
    assert list(empty_cache.glob("cache/**/*")) == []


@pytest.mark.thorough
def test_with_no_npm_the_build_says_so_and_the_pages_point_to_jupyterlab(empty_cache, capsys, page):
    listed = re.findall(r"file: (\D\S*)", (ROOT / "_toc.yml").read_text("utf-8"))
    others = tuple(name for name in listed if name != "solve")
    site = build(ROOT, empty_cache, Edition(chapters=frozenset({1}), leave_out=others))
    assert re.search("npm is not installed.*has no engine", capsys.readouterr().out)
    assert not (site / "_static" / "engine").exists()
    page.goto((site / "solve.html").as_uri() + "#q=u[n]")
    expect(page.locator("[data-zlab-solver]")).to_contain_text("Open the course in JupyterLab")
    assert "02-roc" not in page.locator("[data-zlab-solver]").get_attribute("data-zlab-state")
    page.goto((site / "01-samples.html").as_uri())
    expect(page.get_by_text("in the cell above and run it")).to_be_visible()
    expect(page.locator(".cell_input", has_text="def transform_at")).to_be_visible()


@pytest.mark.parametrize(
    ("settings", "has_solver"),
    [("solutions: false", False), ("solutions: false, solver: true", True), ("solver: no", False)],
)
def test_the_solver_goes_with_the_solutions_unless_it_is_asked_for(tmp_path, settings, has_solver):
    (tmp_path / "_config.yml").write_text(f"zlab: {{chapters: 1, engine: false, {settings}}}")
    pages = stage(ROOT, read_edition(tmp_path), tmp_path / "staged")
    assert ("solve" in pages) == has_solver
    assert (
        "(solve.ipynb)" in (tmp_path / "staged/book/index.ipynb").read_text("utf-8")
    ) == has_solver
    assert not (tmp_path / "staged" / "engine").exists()


def test_the_engines_flint_has_every_name_that_zlab_imports():
    def imported(text, wanted):
        nodes = (node for node in ast.walk(ast.parse(text)) if isinstance(node, ast.ImportFrom))
        return {name.name for node in nodes if wanted(node.module) for name in node.names}

    texts = (path.read_text("utf-8") for path in (ROOT / "zlab").rglob("*.py"))
    used = {name for text in texts for name in imported(text, lambda module: module == "flint")}
    assert "fmpq" in used
    assert used <= imported(parts.FLINT_FRONT, bool)


def test_the_engine_is_small_and_ships_its_licences_and_no_answers(engine_site):
    folder = engine_site.folder / "_static" / "engine"
    first = [file for part in ("python", "flint", "zlab") for file in folder.glob(f"{part}-*.bin")]
    assert len(first) == 3
    assert sum(file.stat().st_size for file in first) < 12.5e6
    licences = " ".join(path.as_posix() for path in (folder / "licences").rglob("*"))
    for name in ("MPL-2.0", "gmp", "mpfr", "flint-3", "numpy", "codemirror-view"):
        assert name in licences
    assert not [name for name in parts._own_files() if re.search("/_course/|classroom", name)]
