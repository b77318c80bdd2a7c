"""An article as its page shows it: a row for each provision, a cell for each language."""

from dataclasses import dataclass, field
from datetime import date

from django.conf import settings
from django.http import QueryDict
from django.urls import reverse
from django.utils.module_loading import import_string
from django.utils.safestring import SafeString
from django.utils.translation import gettext, gettext_noop

from rulebook.linked_pages import LinkedPage, lesson_for
from rulebook.pages.links import Page, linked
from rulebook.tables.grids import Grid, WordedTable, arrange, written_grid
from rulebook.tables.wording import table_grid
from rulebook.text import companions, official, statuses
from rulebook.text.articles import Article, Provision
from rulebook.text.schema import LANGUAGES, Note, NoteKind, Reason, Source, StatusPeriod, Timeline

NOTE_TITLES: dict[NoteKind, str] = {
    "why": gettext_noop("Why it exists"),
    "mistake": gettext_noop("The usual mistake"),
    "reading": gettext_noop("How we read it"),
    "slip": gettext_noop("A slip in the circular"),
    "real": gettext_noop("In the real market"),
}


@dataclass(frozen=True)
class Cell:
    language: str
    heading: str
    body: SafeString | None
    official: tuple[str, str] | None  # its language, and its text


@dataclass(frozen=True)
class Annotation:
    kind: NoteKind
    title: str
    body: SafeString
    table: WordedTable | None
    source: Source | None = None


@dataclass(frozen=True)
class ExampleSlot:
    url: str
    is_open: bool


@dataclass(frozen=True)
class ProvisionRow:
    provision: Provision
    cells: list[Cell]
    table: WordedTable | None
    annotations: list[Annotation]
    example: ExampleSlot | None
    drill_url: str | None = None
    period: StatusPeriod | None = field(default=None, kw_only=True)

    @property
    def timeline(self) -> Timeline | None:
        return statuses.timeline_of(self.provision)

    @property
    def lesson(self) -> tuple[LinkedPage, bool] | None:
        return lesson_for(self.provision)

    @property
    def reasons(self) -> list[Reason]:
        return [each for each in companions.reasons() if self.provision.citation in each.explains]

    @property
    def depth(self) -> int:
        return max(len(self.provision.labels), 1)

    @property
    def status(self) -> str | None:
        """Nothing for a bare lead-in: "only explained" would be false of what follows it."""
        status = self.provision.paragraph.simulator
        is_step = self.provision.article.is_ours and self.depth > 1
        return None if status == "explained" and (self.provision.leads_in or is_step) else status


def lay_out(
    article: Article, languages: list[str], page: Page, query: QueryDict, day: date | None = None
) -> list[ProvisionRow]:
    imported = official.wording()
    return [
        ProvisionRow(
            provision,
            [_cell(provision, language, languages, page, imported) for language in languages],
            arrange({language: provision_grid(provision, language) for language in languages}),
            [_annotation(note, provision, page) for note in provision.notes],
            _example(provision, query),
            _drill_url(provision),
            period=statuses.period_of(provision, day),
        )
        for provision in article.provisions
    ]


def provision_grid(provision: Provision, language: str) -> Grid:
    if provision.paragraph.table:
        return table_grid(provision.paragraph.table, language)
    return written_grid(provision.paragraph.grid, language)


def _cell(
    provision: Provision, language: str, shown: list[str], page: Page, imported: official.Wording
) -> Cell:
    heading, text = provision.paragraph.heading, provision.paragraph.text
    # Most circulars are in French only, so a language with no column of its own can stand in.
    sources = [language, *(each for each in LANGUAGES if each not in shown)]
    found = ((each, imported.get(each, {}).get(provision.citation, "")) for each in sources)
    return Cell(
        language,
        heading[language] if heading else "",
        linked(text[language], language, page, provision.citation) if text else None,
        next((pair for pair in found if pair[1]), None) if text else None,
    )


def _annotation(note: Note, provision: Provision, page: Page) -> Annotation:
    body = linked(note.text[page.reader], page.reader, page, provision.citation)
    table = arrange({page.reader: written_grid(note.grid, page.reader)})
    source = companions.sources()[note.source] if note.source else None
    return Annotation(note.kind, gettext(NOTE_TITLES[note.kind]), body, table, source)


def _drill_url(provision: Provision) -> str | None:
    link = getattr(settings, "RULEBOOK_DRILL_LINK", None)
    return import_string(link)(provision.citation) if link else None


def _example(provision: Provision, query: QueryDict) -> ExampleSlot | None:
    view = getattr(settings, "RULEBOOK_EXAMPLE_VIEW", None)
    if not (view and provision.paragraph.example):
        return None
    url = reverse(view, args=[provision.citation])
    if query.get("try") == provision.citation:
        return ExampleSlot(f"{url}?{query.urlencode()}", is_open=True)
    return ExampleSlot(url, is_open=False)
