"""Every piece of bilingual text in the rulebook's data."""

from msgspec import Struct
from msgspec.structs import astuple

from rulebook.text import companions
from rulebook.text.articles import articles, chapters, circulars, provisions
from rulebook.text.schema import Text
from rulebook.text.statuses import histories


def all_texts():
    return list(
        _texts_in(
            [
                [(article.title, article.summary) for article in articles().values()],
                [(provision.paragraph, provision.notes) for provision in provisions().values()],
                list(circulars().values()),
                list(companions.former_articles().values()),
                list(companions.revisions().values()),
                companions.glossary(),
                companions.background(),
                companions.reasons(),
                list(companions.sources().values()),
                [notes.real for notes in companions.product_notes().values()],
                list(histories().values()),
                chapters(),
            ]
        )
    )


def _texts_in(value):
    if isinstance(value, Text):
        yield value
    elif isinstance(value, Struct):
        yield from _texts_in(astuple(value))
    elif isinstance(value, list | tuple):
        for item in value:
            yield from _texts_in(item)
