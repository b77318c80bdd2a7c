// The supervisor's desk.
import "./announcer.js";
import { fill } from "./answers.js";
import { afterSwap } from "./connection.js";
import { openTab } from "./desk-tabs.js";
import { watchInstrument } from "./watch.js";

// A review on the agenda opens the decision form on its trade.
document.getElementById("agenda").addEventListener("click", ({ target }) => {
  if (!target.dataset.decide) return;
  const form = document.getElementById("decision");
  openTab("supervision");
  form.closest("details").open = true;
  form.reset();
  fill(form.elements.trade, target.dataset.decide);
  form.elements.reference.focus();
});

document.getElementById("strays").addEventListener("click", ({ target }) => {
  if (!target.dataset.control) return;
  openTab("supervision");
  watchInstrument(target.dataset.control);
  document.getElementById("limits").elements.price.focus();
});

// The controls for a participant take the focus when they open, and not each time they change.
let inspected = null;
afterSwap((place) => {
  if (place.id !== "seat-card") return;
  const title = document.getElementById("seat-card-title");
  if (title?.dataset.by !== inspected) title?.focus();
  inspected = title?.dataset.by;
});

// These forms hold only what is to change, so they empty once it has.
for (const form of document.querySelectorAll("form[data-resets]")) {
  let sent = null;
  const content = () => JSON.stringify([...new FormData(form)]);
  form.addEventListener("htmx:wsAfterSend", () => (sent = content()));
  form.addEventListener("answered", ({ detail }) => {
    if (detail.succeeded && sent === content()) form.reset();
    sent = null;
  });
}

// Moving on cannot be undone, so it is confirmed while the class is at work.
document.getElementById("next-lesson")?.addEventListener("submit", (event) => {
  const isUnfinished = !document.querySelector("#room-notice :is(.ended, .waiting)");
  if (isUnfinished && !confirm(event.submitter.dataset.ifUnfinished)) event.preventDefault();
});
