// Guided mode: asks the exchange how the ticket's order would fare, once the typing pauses.
import { live } from "../connection.js";

const TYPING_MS = 250;
const REFRESH_MS = 2000; // the market moves under a ticket that does not

const ticket = document.getElementById("ticket");
const preview = document.getElementById("preview");
let timer = null;

function askIn(delay) {
  clearTimeout(timer);
  timer = setTimeout(() => {
    if (live.querySelector("[data-realistic]")) return preview.replaceChildren();
    if (!document.hidden && !preview.contains(document.activeElement)) {
      htmx.trigger(preview, "preview");
    }
    askIn(REFRESH_MS);
  }, delay);
}

ticket.addEventListener("input", () => askIn(TYPING_MS));
// A preview that was already on its way must not hide the answer.
for (const type of ["htmx:wsAfterSend", "answered"]) {
  ticket.addEventListener(type, () => {
    clearTimeout(timer);
    preview.replaceChildren();
  });
}
