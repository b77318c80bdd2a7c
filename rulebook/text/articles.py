"""The articles, loaded once, with each provision found by its citation. No Django."""

from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from msgspec.structs import replace

from rulebook.text.data_files import DATA_FOLDER, DataError, read
from rulebook.text.schema import ArticleFile, Chapter, Circular, Note, Paragraph, Questions, Text

UNNUMBERED_ANCHOR = "text"


class UnknownCitationError(LookupError):
    def __init__(self, citation: str) -> None:
        super().__init__(f"the rulebook has no provision {citation!r}")


@dataclass(eq=False)
class Article:
    number: str
    title: Text
    summary: Text
    circular: Circular | None
    gathers_articles: bool
    provisions: list[Provision] = field(default_factory=list, repr=False)
    twin_of: str | None = None

    @property
    def is_ours(self) -> bool:
        return self.circular is None


@dataclass(eq=False)
class Provision:
    article: Article
    paragraph: Paragraph
    notes: list[Note]
    questions: Questions | None = None

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(self.paragraph.at.split("-")) if self.paragraph.at else ()

    @property
    def anchor(self) -> str:
        return self.paragraph.at or UNNUMBERED_ANCHOR

    @property
    def citation(self) -> str:
        stem, labels = self.article.number, self.labels
        if self.article.gathers_articles:
            stem, labels = labels[0], labels[1:]
        elif self.article.is_ours:
            stem, labels = f"{stem}.{labels[0]}", labels[1:]
        return stem + "".join(f"({label})" for label in labels)

    @property
    def marker(self) -> str:
        """What stands in the margin: `(c)`, `S.4`, or nothing for unnumbered text."""
        if self.citation.endswith(")"):
            return f"({self.labels[-1]})"
        return self.citation if self.labels else ""

    @property
    def children(self) -> list[Provision]:
        return [p for p in self.article.provisions if p.labels and p.labels[:-1] == self.labels]

    @property
    def leads_in(self) -> bool:
        """True when it says nothing complete without the provisions under it."""
        text = self.paragraph.text
        return bool(self.children) and (text is None or text.en.endswith(":"))

    @property
    def topic(self) -> Text:
        """The nearest heading at or above this provision."""
        above = (p for p in self.article.provisions if self.labels[: len(p.labels)] == p.labels)
        headings = [p.paragraph.heading for p in above if p.paragraph.heading]
        return headings[-1] if headings else self.article.title

    def words(self, language: str) -> str:
        """Its own heading and text, run together."""
        parts = (self.paragraph.heading, self.paragraph.text)
        return ". ".join(part[language] for part in parts if part)


@cache
def circulars() -> dict[str, Circular]:
    return {each.number: each for each in read(DATA_FOLDER / "circulars.yaml", list[Circular])}


@cache
def chapters() -> list[Chapter]:
    return read(DATA_FOLDER / "contents.yaml", list[Chapter])


@cache
def articles() -> dict[str, Article]:
    """By number, in reading order."""
    numbers = (number for chapter in chapters() for number in chapter.articles)
    return {number: load_article(DATA_FOLDER, number) for number in numbers}


@cache
def provisions() -> dict[str, Provision]:
    return {p.citation: p for article in articles().values() for p in article.provisions}


def find(citation: str) -> Provision:
    try:
        return provisions()[citation]
    except KeyError:
        raise UnknownCitationError(citation) from None


def load_article(folder: Path, number: str) -> Article:
    name = f"{number}.yaml"
    written = read(folder / "articles" / name, ArticleFile)
    paragraphs = list(written.provisions)
    if written.twin_of:
        twin = read(folder / "articles" / f"{written.twin_of}.yaml", ArticleFile)
        paragraphs = _with_words_of(twin, paragraphs)
    notes = _beside(folder / "notes" / name, list[Note])
    questions = [
        each
        for source in (written.twin_of, number)
        if source
        for each in _beside(folder / "questions" / f"{source}.yaml", list[Questions])
    ]
    _check_outline(name, paragraphs, [*notes, *questions])

    circular = circulars()[written.circular] if written.circular else None
    article = Article(
        written.number, written.title, written.summary, circular, written.gathers_articles
    )
    article.twin_of = written.twin_of
    asked = {each.at: each for each in questions}
    for paragraph in paragraphs:
        own_notes = [note for note in notes if note.at == paragraph.at]
        article.provisions.append(Provision(article, paragraph, own_notes, asked.get(paragraph.at)))
    return article


def _beside[Annex: (Note, Questions)](path: Path, shape: type[list[Annex]]) -> list[Annex]:
    return read(path, shape) if path.exists() else []


def _with_words_of(twin: ArticleFile, own: list[Paragraph]) -> list[Paragraph]:
    # Only the words carry over: what the simulator does with each article is its own.
    merged = {p.at: Paragraph(p.at, p.heading, p.text) for p in twin.provisions}
    for paragraph in own:
        shared = merged.get(paragraph.at, paragraph)
        heading, text = paragraph.heading or shared.heading, paragraph.text or shared.text
        merged[paragraph.at] = replace(paragraph, heading=heading, text=text)
    return list(merged.values())


def _check_outline(name: str, paragraphs: list[Paragraph], notes: list[Note | Questions]) -> None:
    seen: set[str] = set()
    for paragraph in paragraphs:
        parent = paragraph.at.rpartition("-")[0]
        if paragraph.at in seen:
            raise DataError(f"{name}: provision {paragraph.at!r} appears twice")
        if not (paragraph.heading or paragraph.text):
            raise DataError(f"{name}: provision {paragraph.at!r} needs a heading or a text")
        if parent and parent not in seen:
            raise DataError(f"{name}: provision {paragraph.at!r} has no {parent!r} above it")
        seen.add(paragraph.at)
    for note in notes:
        if note.at not in seen:
            raise DataError(f"{name}: a note is at {note.at!r}, which is not a provision")
