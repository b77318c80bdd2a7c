"""What surrounds the articles: the glossary, former numbers, revisions, background, sources."""

from functools import cache

from rulebook.text.data_files import DATA_FOLDER, read
from rulebook.text.schema import FormerArticle, Revision, Source, Term, Topic


@cache
def glossary() -> list[Term]:
    return read(DATA_FOLDER / "glossary.yaml", list[Term])


@cache
def former_articles() -> dict[str, FormerArticle]:
    return {each.number: each for each in read(DATA_FOLDER / "former.yaml", list[FormerArticle])}


@cache
def revisions() -> dict[str, Revision]:
    """By the number that the article has now."""
    return {each.article: each for each in read(DATA_FOLDER / "revisions.yaml", list[Revision])}


@cache
def background() -> list[Topic]:
    return read(DATA_FOLDER / "background.yaml", list[Topic])


@cache
def sources() -> dict[str, Source]:
    return {each.key: each for each in read(DATA_FOLDER / "sources.yaml", list[Source])}
