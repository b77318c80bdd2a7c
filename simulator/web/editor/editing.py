"""The editor's two tabs. Nothing is stored until it is saved, and nothing typed is dropped."""

from dataclasses import dataclass
from typing import Any

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.http import urlencode
from django.utils.translation import gettext as _
from django.views.decorators.cache import cache_control

from simulator.classroom import saved_lessons
from simulator.classroom.models import SavedLesson
from simulator.scenarios import drills
from simulator.scenarios.editing.draft import Draft, Fault
from simulator.scenarios.editing.tree import Entry
from simulator.scenarios.format.comments import comment_warnings
from simulator.scenarios.format.document import InvalidInput
from simulator.scenarios.loader import source_text
from simulator.web.drills import display
from simulator.web.editor import layout, posted, scene_ladder
from simulator.web.editor.keeping import file_context, own_lesson
from simulator.wording.figures import number


@login_required
@cache_control(private=True, no_cache=True)
def edit_lesson(request: HttpRequest, pk: int) -> HttpResponse:
    lesson = own_lesson(request, pk)
    if request.method != "POST":
        editor = _Editor(request, lesson, lesson.updated_at.isoformat(), request.GET.dict())
        is_file = request.GET.get("tab") == "file"
        return editor.file(lesson.source) if is_file else editor.forms_of(lesson.source)
    typed = posted.unpacked(request.POST)
    editor = _Editor(request, lesson, typed.get("version", ""), typed)
    if "source" in typed:
        return editor.act_on_text(typed["source"], typed.get("do", "save"))
    return editor.act_on_forms(typed.get("do", "save"))


def _sample(question: Entry) -> dict[str, Any] | None:
    """One draw of a question that is a drill and has no scene."""
    generator = drills.generators().get(question.get("drill") or "")
    if generator is None or "then" in question:
        return None
    form = (
        question["asks"] if question.get("asks") in generator.forms else next(iter(generator.forms))
    )
    drill = drills.draw(generator.rule, 0, form)
    return {"drill": display.shown(drill), "answer": drill.posed.choices[drill.answer]}


@dataclass
class _Editor:
    request: HttpRequest
    lesson: SavedLesson
    version: str  # of the lesson, when this page was opened
    typed: posted.Typed

    def act_on_text(self, source: str, action: str) -> HttpResponse:
        if action == "forms":
            return self.forms_of(source)
        if warning := self._overtaken():
            return self.file(source, warning=warning)
        try:
            return self._save(source, action, "?tab=file&saved")
        except InvalidInput as error:
            return self.file(source, error)

    def act_on_forms(self, action: str) -> HttpResponse:
        draft = posted.read_draft(self.typed)
        try:
            if action == "redraw":
                return self.forms(draft)
            if action.startswith("scene:"):
                return self.forms(draft, opened=scene_ladder.act(draft, self.typed))
            if ":" in action:
                return self.forms(draft, focus=posted.rearrange(draft, self.typed))
            if action == "file":
                return self.file(self._source_of(draft))
            draft.check()
            if warning := self._overtaken():
                return self.forms(draft, warning=warning)
            query = urlencode({"open": self.typed.get("open", "")})
            return self._save(self._source_of(draft), action, f"?saved&{query}")
        except Fault as fault:
            return self.forms(draft, fault)
        except InvalidInput as error:  # about the file as a whole, such as its size
            return self.forms(draft, Fault(error.problem))

    def forms_of(self, source: str) -> HttpResponse:
        try:
            draft = Draft.of(source_text(source.encode(errors="replace")))
        except InvalidInput as error:
            return self.file(source, error)
        if layout.fits_in_forms(draft):
            return self.forms(draft, source=source)
        warning = _(
            "This lesson is too long for the forms, which hold %(fields)s fields and"
            " %(characters)s characters. Change it here, as a file."
        ) % {"fields": number(layout.MAX_FIELDS), "characters": number(layout.MAX_CHARACTERS)}
        return self.file(source, warning=warning)

    def forms(
        self,
        draft: Draft,
        fault: Fault | None = None,
        focus: tuple[str, int] | None = None,
        warning: str = "",
        opened: str = "",
        source: str = "",
    ) -> HttpResponse:
        parts = layout.lay_out(draft)
        self._set_scenes(draft, parts)
        context: dict[str, Any] = {"parts": parts.values(), "comment": draft.comment}
        context["comment_warnings"] = comment_warnings(source)
        if fault:
            target, place = layout.mark(parts, fault)
            context |= {"problem": fault.problem, "target": target, "place": place}
            opened = posted.field_name(fault.section, fault.place)
        if focus:
            layout.focus(parts[focus[0]], focus[1])
            opened = posted.field_name(*focus)
        context["opened"] = layout.unfold(parts, opened or self.typed.get("open", ""))
        return self._page("forms", context, warning)

    def _set_scenes(self, draft: Draft, parts: dict[str, layout.Part]) -> None:
        for card, row in zip(parts["questions"].cards, draft.rows["questions"], strict=True):
            card.sample = _sample(row.entry)
        for (section, place), scene in scene_ladder.scene_contexts(draft, self.typed).items():
            parts[section].cards[place].scene = scene

    def file(
        self, source: str, error: InvalidInput | None = None, warning: str = ""
    ) -> HttpResponse:
        return self._page("file", file_context(source, error), warning)

    def _page(self, tab: str, context: dict[str, Any], warning: str) -> HttpResponse:
        is_unsaved = self.request.method == "POST"
        context |= {
            **{"lesson": self.lesson, "version": self.version, "tab": tab, "warning": warning},
            **{"is_unsaved": is_unsaved, "is_saved": "saved" in self.request.GET},
        }
        return render(self.request, f"editor/{tab}.html", context)

    def _source_of(self, draft: Draft) -> str:
        """With nothing changed, the file keeps its comments and its layout."""
        source = draft.source()
        try:
            stored = Draft.of(self.lesson.source)
        except InvalidInput:
            return source
        is_same = layout.fits_in_forms(stored) and source == stored.source()
        return self.lesson.source if is_same else source

    def _overtaken(self) -> str:
        """Said once: the page then carries the newer version, and the next save goes through."""
        opened, self.version = self.version, self.lesson.updated_at.isoformat()
        if opened == self.version:
            return ""
        return _(
            "Not saved: this lesson was changed in another window since you opened it. Save again"
            " to replace that version with this one."
        )

    def _save(self, source: str, action: str, query: str) -> HttpResponse:
        saved_lessons.rewrite(self.lesson, source)
        if action == "preview":
            return redirect("saved_sheet", self.lesson.pk)
        return redirect(reverse("edit_lesson", args=[self.lesson.pk]) + query)
