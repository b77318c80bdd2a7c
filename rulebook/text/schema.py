"""The shape of the files in `data/`. An unknown key or a missing language fails the load."""

from datetime import date
from typing import Annotated, Literal

from msgspec import Meta, Struct
from msgspec.structs import force_setattr

from rulebook.text.typography import typeset

LANGUAGES = ("en", "fr")

Words = Annotated[str, Meta(min_length=1)]
# Labels joined by hyphens, as in `2-c-i`. Empty for text that has no number.
Place = Annotated[str, Meta(pattern=r"^([0-9A-Za-z.]+(-[0-9A-Za-z]+)*)?$")]
# A `duty` is one that no trading system can check. What is `explained` is merely not simulated.
SimulatorStatus = Literal["enforced", "flagged", "duty", "explained"]
NoteKind = Literal["why", "mistake", "reading", "slip", "real"]
LegalStatus = Literal["in_force", "proposed", "repealed", "unknown"]
TableName = Literal["delays", "committed_orders", "blocks", "index_close_blocks", "no_review"]


class DataRecord(Struct, frozen=True, forbid_unknown_fields=True):
    pass


class Text(DataRecord, frozen=True):
    """The same words in both languages. A blank line separates paragraphs."""

    en: Words
    fr: Words

    def __post_init__(self) -> None:
        for language in LANGUAGES:
            force_setattr(self, language, typeset(self[language], language))

    def __getitem__(self, language: str) -> str:
        return {"en": self.en, "fr": self.fr}[language]

    def phrases(self, language: str) -> list[str]:
        """Of a text that is a list, split by `|`."""
        return [phrase.strip() for phrase in self[language].split("|")]


class Paragraph(DataRecord, frozen=True):
    """One provision as it is written down. A grid has a row on each line, cells split by `|`."""

    at: Place = ""
    heading: Text | None = None
    text: Text | None = None
    grid: Text | None = None
    table: TableName | None = None
    simulator: SimulatorStatus = "explained"
    example: bool = False
    calculator: bool = False

    def __post_init__(self) -> None:
        if self.example and self.simulator in ("duty", "explained"):
            raise ValueError("the exchange cannot run an example of what it only explains")


class ArticleFile(DataRecord, frozen=True):
    number: str
    title: Text
    summary: Text
    provisions: tuple[Paragraph, ...]
    circular: str | None = None  # absent for our own conventions
    # Takes the words of that article, except where a provision here has its own.
    twin_of: str | None = None
    # Each provision is a whole article of the Bourse, and the page shows them as one table.
    gathers_articles: bool = False


class Note(DataRecord, frozen=True):
    kind: NoteKind
    text: Text
    at: Place = ""
    grid: Text | None = None
    source: str | None = None  # the document behind a note on the real market


class Questions(DataRecord, frozen=True):
    """What leads a search to a provision. Each text is a list, split by `|`."""

    asks: Text
    words: Text  # the trade's own
    at: Place = ""
    figures: Text | None = None  # the numbers that settle a question, as the provision words them


class Circular(DataRecord, frozen=True):
    number: str
    published: date
    status: Literal["proposed", "self-certified"]
    subject: Text
    changes: tuple[Text, ...]
    in_force: date | None = None
    official_english: bool = False
    words: Text | None = None  # for the search alone, split by `|`


class Chapter(DataRecord, frozen=True):
    title: Text
    articles: tuple[str, ...]


class Term(DataRecord, frozen=True):
    key: str
    name: Text
    meaning: Text
    also: Text | None = None  # other spellings to recognise, split by `|`
    synonyms: Text | None = None  # what people type for it, for the search alone, split by `|`
    source: str | None = None  # the citation that defines it
    linked: bool = True  # false for a word so common that links to it would clutter the text


class FormerArticle(DataRecord, frozen=True):
    number: str
    title: Text
    fate: Text
    successor: str | None = None


class Edit(DataRecord, frozen=True):
    """Words of today's provision, and what stood in their place, if anything."""

    at: Place
    now: Text
    was: Text | None = None


class Removal(DataRecord, frozen=True):
    after: Place
    marker: str
    was: Text


class Revision(DataRecord, frozen=True):
    """An earlier version of an article, told by its differences from the latest one."""

    article: str
    earlier_number: str
    earlier_circular: str
    summary: Text
    earlier_markers: dict[str, str]
    edits: tuple[Edit, ...]
    added: tuple[Place, ...] = ()
    removals: tuple[Removal, ...] = ()


class Topic(DataRecord, frozen=True):
    """Background that the circulars describe without printing an article."""

    key: str
    title: Text
    text: Text
    grid: Text | None = None
    article: str | None = None
    words: Text | None = None  # for the search alone, split by `|`


class Source(DataRecord, frozen=True):
    """A public document that we cite without restating it. A circular's key is its number."""

    key: str
    title: Text
    says: Text
    published: date | None = None
    address: str | None = None

    @property
    def is_circular(self) -> bool:
        return self.key[0].isdigit()


class Dated(DataRecord, frozen=True):
    """Something that holds from the end of a day until the next of its kind."""

    start: date


class StatusPeriod(Dated, frozen=True):
    status: LegalStatus
    source: str
    by: bool = False  # it began on some unknown day, no later than `start`
    remark: Text | None = None


class Numbering(Dated, frozen=True):
    number: str
    source: str
    by: bool = False


class Version(Dated, frozen=True):
    """A text of an article that we hold."""

    circular: str
    earlier: bool = False  # the one that `revisions.yaml` tells by its differences


class Timeline(DataRecord, frozen=True):
    periods: tuple[StatusPeriod, ...]
    at: tuple[Place, ...] = ()


class ArticleHistory(DataRecord, frozen=True):
    article: str
    versions: tuple[Version, ...]
    timelines: tuple[Timeline, ...]
    numbers: tuple[Numbering, ...] = ()


class Reason(DataRecord, frozen=True):
    """A point of a circular's analysis, or a comment with the Bourse's answer."""

    key: str
    circular: str
    explains: tuple[str, ...]  # citations
    title: Text
    text: Text
    words: Text | None = None  # for the search alone, split by `|`


class ProductNotes(DataRecord, frozen=True):
    code: str
    names: Text  # what people call it, split by `|`
    real: Note | None = None


class OwnPage(DataRecord, frozen=True):
    view: str
    title: Text
    summary: Text
    words: Text


class WordGroups(DataRecord, frozen=True):
    en: tuple[str, ...]
    fr: tuple[str, ...]


class Vocabulary(DataRecord, frozen=True):
    ignored: Text
    asking_for_a_figure: Text
    synonyms: WordGroups
