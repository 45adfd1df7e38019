"""A publisher's settings are read as meant, or refused with the remedy."""

import shutil
from urllib.parse import parse_qs, urlsplit

import pytest

from tests.course.contents import ROOT
from zlab.errors import ZlabError
from zlab.site.abridging import without_links
from zlab.site.edition import Edition, read_chapters, read_edition
from zlab.site.launch import launch_links
from zlab.site.staging import stage


def edition_from(folder, text, encoding="utf-8"):
    (folder / "_config.yml").write_text(text, encoding=encoding)
    return read_edition(folder)


@pytest.mark.parametrize(
    ("given", "numbers"),
    [("all", None), (None, None), (3, {3}), ("1-3, 06", {1, 2, 3, 6}), ([2, "4–5"], {2, 4, 5})],
)
def test_chapters_can_be_written_in_several_ways(given, numbers):
    assert read_chapters(given) == numbers


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_every_setting_is_read(tmp_path, encoding):
    text = """
title: Señales
zlab: {chapters: 1-2, leave_out: [review.ipynb], solutions: no}
repository: {url: "https://example.org/a/b/", branch: spring}
launch_buttons: {binderhub_url: "", jupyterhub_url: "https://hub.example.org"}
"""
    assert edition_from(tmp_path, text, encoding) == Edition(
        "Señales", {1, 2}, ("review",), False,
        "https://example.org/a/b", "spring", "", "https://hub.example.org",
    )  # fmt: skip


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "holds no settings"),
        ("title: a: b", "near line 1"),
        ("title: [a]", "title must be text"),
        ("zlab: {solution: false}", "no setting 'solution'"),
        ("zlab: {solutions: 'false'}", "true or false"),
        ("solutions: false", "belongs under zlab"),
        ("zlab: {chapters: 4-2}", "Cannot read the chapters"),
        ("zlab: {chapters: []}", "Cannot read the chapters"),
        ("zlab: {chapters: [[1]]}", "flat"),
        ("zlab: {leave_out: review}", "a list of pages"),
        ("repository: {url: 'javascript:alert(1)'}", "not a plain web address"),
        ("repository: {url: 'https://me:secret@example.org/a/b'}", "holds a login"),
        pytest.param("a: " + "[" * 5000, "not valid YAML", id="deep"),
        pytest.param("#" * 100_001, "over 100 kB", id="long"),
    ],
)
def test_a_bad_setting_is_refused_in_one_line(tmp_path, text, message):
    with pytest.raises(ZlabError, match=message) as refusal:
        edition_from(tmp_path, text)
    assert "\n" not in str(refusal.value)
    assert "secret" not in str(refusal.value)


@pytest.fixture
def course(tmp_path):
    folder = tmp_path / "course"
    (folder / "book").mkdir(parents=True)
    shutil.copy(ROOT / "_config.yml", folder)
    (folder / "_toc.yml").write_text("root: index\nparts: [{chapters: [{file: 01-a}]}]")
    (folder / "book" / "index.md").write_text("[a](01-a.md) [b](02-b.md) [c](c.md) [typo](01-x.md)")
    for name in ("01-a", "c"):
        (folder / "book" / f"{name}.md").write_text("# Page")
    return folder


def test_a_page_that_is_deleted_or_unlisted_is_dropped_but_a_misspelt_link_stays(course, tmp_path):
    assert stage(course, Edition(), tmp_path) == ["index", "01-a"]
    assert (tmp_path / "book" / "index.md").read_text() == (
        "[a](01-a.md) b (not in this edition) c (not in this edition) [typo](01-x.md)"
    )
    assert not (tmp_path / "book" / "c.md").exists()


@pytest.mark.parametrize(
    ("edition", "message"),
    [
        (Edition(chapters={1, 13}), "no chapter 13"),
        (Edition(leave_out=("reveiw",)), "no page 'reveiw'"),
        (Edition(leave_out=("index",)), "first page"),
    ],
)
def test_a_choice_that_the_course_cannot_meet_is_refused(course, tmp_path, edition, message):
    with pytest.raises(ZlabError, match=message):
        stage(course, edition, tmp_path)


def test_links_are_followed_from_their_own_folder_and_code_is_left_alone():
    text = "[$x[n]$](../02-b.ipynb#Top), [near](02-b.md), `[quoted](../02-b.ipynb)`"
    assert without_links(text, "guides/page", lambda page: page == "02-b") == (
        "$x[n]$ (not in this edition), [near](02-b.md), `[quoted](../02-b.ipynb)`"
    )


@pytest.mark.parametrize(
    ("repository", "source"),
    [
        ("https://github.com/you/dsp", "gh/you/dsp"),
        ("https://github.com/you/dsp.git", "gh/you/dsp"),
        ("https://git.example.org/a/b/dsp", "git/https%3A%2F%2Fgit.example.org%2Fa%2Fb%2Fdsp"),
    ],
)
def test_launch_links_name_the_repository_the_branch_and_the_notebook(repository, source):
    links = launch_links(
        "02-roc", repository, "term/1", "https://b.example", "https://h.example/hub"
    )
    assert links["Binder"] == (
        f"https://b.example/v2/{source}/term%2F1?urlpath=lab%2Ftree%2Fbook%2F02-roc.ipynb"
    )
    assert links["JupyterHub"].startswith("https://h.example/hub/user-redirect/git-pull?")
    assert parse_qs(urlsplit(links["JupyterHub"]).query) == {
        "repo": [repository],
        "branch": ["term/1"],
        "targetPath": ["dsp"],
        "urlpath": ["lab/tree/dsp/book/02-roc.ipynb"],
    }
    assert launch_links("02-roc", "", "main", "https://b.example", "https://h.example") == {}
