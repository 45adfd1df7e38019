import pytest

from tests.exercises.browser import verdicts
from tests.sampling import sampled
from zlab import ZlabError
from zlab.classroom import pages
from zlab.classroom.assignment import Item
from zlab.exercises import TOPICS, problem
from zlab.exercises.generators import in_turn

SEEDS = range(200)


@pytest.mark.parametrize("topic", TOPICS)
def test_a_topic_has_many_questions(topic):
    assert len({problem(topic, 1 + seed % 3, seed).question for seed in SEEDS}) > 100


@pytest.mark.parametrize("seeds", sampled([SEEDS[:60], SEEDS[60:]], 2), ids=str)
@pytest.mark.parametrize("topic", TOPICS)
def test_the_key_passes_and_each_known_mistake_gets_its_own_message(page, topic, seeds):
    problems = [problem(topic, 1 + seed % 3, seed) for seed in seeds]
    for found in problems:
        assert found.check(found.answer).is_right, found.question
        if found.kind == "typed":
            wrong = {text: mistake.message for text, mistake in found.wrong_answers.items()}
        else:
            wrong = {
                "abcd"[k]: option.reason for k, option in enumerate(found.options) if option.reason
            }
        assert wrong, found.question
        assert {text: found.check(text).message for text in wrong} == wrong

    for found in problems[:12]:
        assert "<h3>Solution</h3><" in pages.solution(Item("q1", 1, found))

    typed = [found for found in problems if found.kind == "typed"]
    judged = verdicts(page, [(found, [found.answer, *found.wrong_answers]) for found in typed])
    for found, results in zip(typed, judged, strict=True):
        names = [["wrong", mistake.name] for mistake in found.wrong_answers.values()]
        assert results == [["right", None], *names], found.question


def test_a_seed_always_gives_the_same_problem():
    assert problem("inverse", 2, 7).data() == problem("inverse", 2, 7).data()


def test_no_problem_comes_twice_until_all_have_come_once():
    questions = [in_turn("stability", 1, count).question for count in range(200)]
    distinct = len(set(questions))
    assert 100 < distinct < 200
    assert len(set(questions[:distinct])) == distinct
    assert questions[distinct:] == questions[: 200 - distinct]


def test_an_unknown_topic_lists_the_topics():
    with pytest.raises(ZlabError, match="forward-transform, roc"):
        problem("poetry")
