"""What surrounds the articles: glossary, former numbers, revisions, reasons and sources."""

from functools import cache

from rulebook.text.data_files import DATA_FOLDER, read
from rulebook.text.schema import (
    FormerArticle,
    OwnPage,
    ProductNotes,
    Reason,
    Revision,
    Source,
    Term,
    Topic,
)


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


@cache
def reasons() -> list[Reason]:
    return read(DATA_FOLDER / "reasons.yaml", list[Reason])


@cache
def product_notes() -> dict[str, ProductNotes]:
    return {each.code: each for each in read(DATA_FOLDER / "products.yaml", list[ProductNotes])}


@cache
def own_pages() -> list[OwnPage]:
    return read(DATA_FOLDER / "pages.yaml", list[OwnPage])
