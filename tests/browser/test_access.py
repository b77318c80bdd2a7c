"""Every screen against WCAG 2.2 AA, as far as axe-core can tell.

With SCREENSHOTS set to a folder, each screen is checked at three widths, light and dark,
and its pictures are saved there.
"""

import os
from itertools import cycle, product
from urllib.parse import urlsplit

from django.urls import Resolver404, URLResolver, get_resolver, resolve
from django.utils import translation

from tests.browser.access import faults_of
from tests.browser.tour import Tour

# Downloads, fragments of a page, and addresses that only take a form.
NOT_PAGES = {
    *("refusal_list", "projected_refusal", "next_lesson", "moved_on"),
    *("export", "roster_links", "assignment_grades", "download_lesson"),
    *("example", "debrief_moment", "room_chart", "chart_past", "assignment_results", "token"),
    *("course_grades", "activity_grades", "course_links", "export_course", "export_student"),
    *("course_live", "move_activity", "student_sign_out", "lti_keys", "lti_enter", "lti_window"),
    *("drill_start", "practise", "restart", "sign_out", "copy_lesson"),
    *("exam_grades", "search"),
}
PICTURES = os.environ.get("SCREENSHOTS")
_UNFOLD = (
    "document.querySelectorAll(':is(.room, .workspace) details').forEach(one => one.open = true)"
)


def route_names(patterns):
    for one in patterns:
        yield from route_names(one.url_patterns) if isinstance(one, URLResolver) else [one.name]


def route_of(page):
    path = urlsplit(page.url).path
    with translation.override(path.split("/")[1]):
        try:
            return resolve(path).url_name
        except Resolver404:
            return None


def test_no_screen_has_a_violation_and_none_is_left_out(server, new_page):
    pairs = [[(360, "light"), (1280, "dark")], [(360, "dark"), (1280, "light")]]
    looks = cycle([list(product((360, 1280, 1920), ("light", "dark")))] if PICTURES else pairs)
    seen, faults = set(), []
    for name, page in Tour(server, new_page, languages=("fr", "en", "fr")):
        seen.add(route_of(page))
        page.evaluate(_UNFOLD)
        for width, scheme in next(looks):
            page.set_viewport_size({"width": width, "height": 900})
            page.emulate_media(color_scheme=scheme)
            faults += [f"{name}, {width}, {scheme}: {fault}" for fault in faults_of(page)]
            if PICTURES:
                page.evaluate("scrollTo(0, 0)")  # or what is sticky is pictured halfway down
                page.screenshot(path=f"{PICTURES}/{name}-{width}-{scheme}.png", full_page=True)
    pages = set(route_names(get_resolver().url_patterns)) - NOT_PAGES
    faults += [f"{name}: is left out, or is no page" for name in (seen - {None}) ^ pages]
    assert not faults, "\n".join(faults)


def test_the_check_finds_a_faint_text_a_bare_field_and_a_spill(server, new_page):
    page = new_page(width=360)
    page.goto(server.url)
    page.locator("h1").evaluate("title => title.style.color = '#ddd'")
    page.locator(".lesson-list").evaluate("list => list.style.width = '30rem'")
    page.locator("label[for=id_name]").evaluate("label => label.remove()")
    assert {"color-contrast at h1", "label at #id_name", "scrolls sideways"} <= {*faults_of(page)}
