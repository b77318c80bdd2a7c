// A question to the whole class. It opens over the participant's screen at each of its steps.
import { afterSwap } from "./connection.js";

const dialog = document.getElementById("poll");
const reopen = document.getElementById("poll-reopen");
let step;

function open() {
  if (!dialog.open) dialog.showModal();
  // Not on a choice: a key meant for the ticket must not cast a vote.
  document.getElementById("poll-title").focus();
  dialog.scrollTop = 0;
  reopen.hidden = true;
}

afterSwap((place) => {
  // The ballot has given way to its receipt, which a screen reader should now read.
  if (place.id === "poll-choices") dialog.querySelector(".voted[tabindex]")?.focus();
  if (place.id !== "poll-question") return;
  const now = document.querySelector("#poll-question [data-step]")?.dataset.step;
  if (now === step) return;
  step = now;
  document.getElementById("poll-answer").replaceChildren();
  if (step) return open();
  dialog.close();
  reopen.hidden = true;
});

reopen.addEventListener("click", open);
document.getElementById("poll-hide").addEventListener("click", () => dialog.close());
dialog.addEventListener("close", () => (reopen.hidden = !step || dialog.open));
dialog.addEventListener("keydown", (event) => event.stopPropagation()); // the trading shortcuts
