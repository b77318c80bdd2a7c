// The supervisor's desk.
import "./answers.js";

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
