"""The rulebook's chapters, cut down to the provisions that have a drill or have been met."""

from typing import NamedTuple

from rulebook.languages import readers_language
from rulebook.text.articles import Article, articles, chapters
from simulator.progress.mastery import Mastery
from simulator.scenarios import drills


class Tile(NamedTuple):
    title: str
    mastery: Mastery
    generator: drills.Generator | None


class Region(NamedTuple):
    """One article."""

    number: str
    title: str
    tiles: list[Tile]


def chapters_with_mastery(known: dict[str, Mastery]) -> list[tuple[str, list[Region]]]:
    taught = {*known, *drills.generators()}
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
            tiles.append(Tile(title, known.get(rule, Mastery(rule)), generator))
    return Region(article.number, article.title[language], tiles)
