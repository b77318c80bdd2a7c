"""What axe-core finds wrong with a page, under WCAG 2.2 AA."""

from importlib.resources import files

_AXE = (files("axe_playwright_python") / "axe.min.js").read_text("utf-8")
_RUN = """async () => {
  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await axe.run({ runOnly, resultTypes: ["violations"], preload: false });
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id} at ${target}`));
}"""


def faults_of(page):
    if page.evaluate("typeof axe") == "undefined":
        page.evaluate(_AXE)  # by the debugger, so the page's own policy stays in force
    spills = page.evaluate("document.documentElement.scrollWidth > innerWidth")
    return page.evaluate(_RUN) + ["scrolls sideways"] * spills
