// The supervisor's desk.
import { fill } from "./answers.js";
import "./watch.js";

// A review on the agenda opens the decision form on its trade.
document.getElementById("agenda").addEventListener("click", ({ target }) => {
  if (!target.dataset.decide) return;
  const form = document.getElementById("decision");
  form.closest("details").open = true;
  form.reset();
  fill(form.elements.trade, target.dataset.decide);
  form.elements.reference.focus();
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
