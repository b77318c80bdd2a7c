"""The rulebook's chapters, cut down to the provisions that a lesson or a drill teaches."""

from typing import NamedTuple

from rulebook.languages import readers_language
from rulebook.text.articles import Article, articles, chapters
from simulator.progress.mastery import Mastery
from simulator.scenarios import drills, library


class Tile(NamedTuple):
    title: str
    mastery: Mastery
    has_drill: bool


class Region(NamedTuple):
    """One article."""

    number: str
    title: str
    tiles: list[Tile]


def chapters_with_mastery(known: dict[str, Mastery]) -> list[tuple[str, list[Region]]]:
    taught = {*known, *drills.generators()}
    for shipped in library.lessons().values():
        lesson = shipped.scenario.lesson
        taught |= {task.rule or "" for task in lesson.tasks}
        taught |= {question.rule or "" for question in lesson.questions}
    found = []
    for chapter in chapters():
        regions = (_region(articles()[number], taught, known) for number in chapter.articles)
        found.append((chapter.title[readers_language()], [one for one in regions if one.tiles]))
    return found


def _region(article: Article, taught: set[str], known: dict[str, Mastery]) -> Region:
    language, tiles = readers_language(), []
    for provision in article.provisions:
        if (rule := provision.citation) in taught:
            generator = drills.generators().get(rule)
            title = str(generator.title) if generator else provision.topic[language]
            tiles.append(Tile(title, known.get(rule, Mastery(rule)), generator is not None))
    return Region(article.number, article.title[language], tiles)
