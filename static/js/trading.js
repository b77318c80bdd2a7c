// The trading screen. No rule is written here: the exchange judges every order.
import "./announcer.js";
import { fill } from "./answers.js";
import "./change-order.js";
import { afterSwap } from "./connection.js";
import "./jump-bar.js";
import "./ladder.js";
import "./order-ids.js";
import "./preview.js";
import "./shortcuts.js";
import { watchInstrument } from "./watch.js";

const STATEMENT_LINES = 200;

// A field that the chosen type, duration or deal does not use is neither shown nor sent.
function showRelevantFields() {
  for (const label of document.querySelectorAll("[data-only]")) {
    const [choice, ...values] = label.dataset.only.split(" ");
    const field = label.control;
    label.hidden = field.disabled = !values.includes(field.form.elements[choice].value);
  }
}
document.addEventListener("input", showRelevantFields);
showRelevantFields();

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
  ticket.price.focus();
});

const statement = document.getElementById("statement");
afterSwap(() => {
  while (statement.children.length > STATEMENT_LINES) statement.lastElementChild.remove();
});
