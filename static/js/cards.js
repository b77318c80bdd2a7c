// The list of refusal cards, and the way from one of them back to the ticket.
import { fill } from "./answers.js";
import { afterSwap } from "./connection.js";
import { watchInstrument } from "./watch.js";

// A new card folds what opened before it, unless the reader is there.
const cards = document.getElementById("cards");
let newest = null;
afterSwap((place) => {
  if (place !== cards) return;
  if (newest !== cards.firstElementChild && !newest?.contains(document.activeElement)) {
    newest?.removeAttribute("open");
  }
  newest = cards.firstElementChild;
  for (const answered of document.querySelectorAll(".question[open]:has(.answer)")) {
    answered.open = answered.contains(document.activeElement);
  }
});

// The whole order goes back in the ticket: its price alone would be wrong for any other.
cards.addEventListener("click", ({ target }) => {
  if (!target.dataset.retry) return;
  const { symbol, ...order } = JSON.parse(target.dataset.retry);
  const ticket = document.getElementById("ticket").elements;
  watchInstrument(symbol);
  for (const [name, value] of Object.entries(order)) ticket[name].value = value;
  fill(ticket.price, order.price);
  document.getElementById("ticket-answer").replaceChildren(); // it was about the other price
  ticket.price.focus();
});
