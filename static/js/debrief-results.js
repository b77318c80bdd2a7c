// Sorting a table by any column, and unfolding the results for paper.
import { unfoldForPrinting } from "./paper.js";

const byName = new Intl.Collator(document.documentElement.lang, { numeric: true }).compare;

function compare(one, other) {
  if (one.dataset.value === undefined) return byName(one.textContent, other.textContent);
  return one.dataset.value - other.dataset.value;
}

document.querySelector("[data-sortable] thead")?.addEventListener("click", ({ target }) => {
  const heading = target.closest("th");
  if (!heading) return;
  const column = heading.cellIndex;
  const before = heading.getAttribute("aria-sort");
  const ascends = before ? before === "descending" : column === 0;
  for (const cell of heading.parentElement.cells) cell.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", ascends ? "ascending" : "descending");
  const [body] = heading.closest("table").tBodies;
  const sign = ascends ? 1 : -1;
  body.append(...[...body.rows].sort((a, b) => sign * compare(a.cells[column], b.cells[column])));
});

unfoldForPrinting(".findings > li > details");
