"""The pages that the rulebook searches and links to. `RULEBOOK_LINKED_PAGES` names this list."""

from collections.abc import Iterator

from django.urls import reverse
from django.utils import translation

from rulebook.linked_pages import LinkedPage
from rulebook.text.schema import LANGUAGES, Questions, Text
from simulator.scenarios import library
from simulator.scenarios.definition.lesson import Lesson

_ON_THE_SAME_SUBJECT = {
    "first-order": "6369(1) 6369(3) S.4 S.7 S.8 S.9",
    "fat-finger": "6.102B(1)(a) 6.102B(5) S.14",
    "y-limits": "6.102B(1)(e) 6388 6808 6706-15999.9 S.12",
    "reserved-state": "6.102B(1)(b) 6.102B(2)(b)(iv)",
    "early-session": "6.102B(1)(c) 6.102B(4)",
    "basis-trades": "6.116 6380e",
    "crosses-and-blocks": "6369(2)(g) 6380 6380a 6380b 6380f",
    "erroneous-trade": "6663",
    "volatile-day": "6.1 S.10 S.13",
}
_WHY_REFUSED = Questions(
    asks=Text(
        "Why was my order rejected? | Why was my order not accepted? | Why didn't my order go "
        "through? | Which checks does an order go through, and in what order?",
        "Pourquoi mon ordre a-t-il été rejeté? | Pourquoi mon ordre n'est-il pas accepté? | Mon "
        "ordre ne passe pas | Quels contrôles un ordre subit-il, et dans quel ordre?",
    ),
    words=Text(
        "rejection reasons | refusal | order validation | test my order",
        "motifs de rejet | refus | validation des ordres | tester mon ordre",
    ),
)


def linked_pages() -> Iterator[LinkedPage]:
    yield LinkedPage(
        Text("Why was my order refused?", "Pourquoi mon ordre a-t-il été refusé?"),
        Text(
            "The checks that an order meets, in order, and a form to run your own through them.",
            "Les contrôles qu'un ordre subit, dans l'ordre, et un formulaire pour y soumettre le "
            "vôtre.",
        ),
        _urls("why_refused"),
        questions=_WHY_REFUSED,
    )
    for number, (name, shipped) in enumerate(library.lessons().items(), 1):
        title, lesson = shipped.scenario.title, shipped.scenario.lesson
        yield LinkedPage(
            Text(f"Lesson {number}. {title.en}", f"Leçon {number}. {title.fr}"),
            Text(*(" ".join(getattr(goal, each) for goal in lesson.goals) for each in LANGUAGES)),
            _urls("lesson_page", name),
            teaches=citations_of(lesson),
            touches=tuple(_ON_THE_SAME_SUBJECT.get(name, "").split()),
            short_title=Text(f"lesson {number}", f"leçon {number}"),
        )


def citations_of(lesson: Lesson) -> tuple[str, ...]:
    """Once for each task or question that rests on it."""
    rules = [task.rule for task in lesson.tasks] + [one.rule for one in lesson.questions]
    return tuple(filter(None, rules))


def _urls(view: str, *args: str) -> dict[str, str]:
    urls = {}
    for language in LANGUAGES:
        with translation.override(language):
            urls[language] = reverse(view, args=args)
    return urls
