// The refusal's own place, which shows one card, and the list of past ones that leads back to it.
import { fill } from "../answers.js";
import { afterSwap, live } from "../connection.js";
import { watchInstrument } from "../watch.js";
import { words } from "../words.js";
import { reveal } from "./tabs.js";

const READING_MS = 3000;

let answeredAt = 0;
const panel = document.getElementById("cards-panel");
const cards = document.getElementById("cards");
const past = document.getElementById("past-refusals");
const ticket = document.getElementById("ticket");
const coversLadder = () => getComputedStyle(panel).getPropertyValue("--covers-ladder") !== "";

export function showCard(card) {
  const hadFocus = panel.contains(document.activeElement);
  for (const other of cards.children) other.classList.toggle("is-shown", other === card);
  if (card) card.open = true;
  else if (hadFocus) document.getElementById("ticket-panel").focus();
  cards.scrollTop = 0;
  fit();
}

// Over a phone's coach, it covers all or nothing.
function fit() {
  panel.classList.remove("covers-coach");
  const coach = document.getElementById("lesson-panel").getBoundingClientRect();
  panel.classList.toggle("covers-coach", !!cards.querySelector(".is-shown") && coversLadder() && panel.getBoundingClientRect().top < coach.bottom);
}

export function focusCard(card = cards.firstElementChild) {
  showCard(card);
  (card?.querySelector("summary") ?? panel).focus();
}

function lineFor(card) {
  const text = [".outcome", "strong", ".asked"].map((part) => words(card.querySelector(part)));
  const button = Object.assign(document.createElement("button"), { type: "button", id: `past-${card.id}` });
  button.append(text.filter(Boolean).join(" · "));
  button.addEventListener("click", () => focusCard(card));
  const line = document.createElement("li");
  line.append(card.querySelector("time").cloneNode(true), button);
  return line;
}

addEventListener("resize", fit);
afterSwap((place) => place === cards && past.replaceChildren(...[...cards.children].map(lineFor)));
cards.addEventListener("announced", ({ target }) => showCard(target));
// Once an order has gone through, the card would only be mistaken for its answer.
live.addEventListener("answered", ({ target, detail }) => {
  answeredAt = performance.now();
  if (detail.succeeded && target.closest(".tools, .activity")) showCard(null);
  if (target === ticket) document.getElementById("orders-answer").replaceChildren();
  else if (detail.succeeded && target.closest(".activity")) dropAcceptance();
});
// "Accepted" is out of date once the order is changed, cancelled or filled.
const dropAcceptance = () => live.querySelector("#ticket-answer .good")?.remove();
document.getElementById("statement").addEventListener("announced", () => {
  if (performance.now() - answeredAt > READING_MS) dropAcceptance();
});
// A refusal that finished a task gives the ladder back as soon as the next order is begun.
let hasServed = false;
live.addEventListener("taskdone", () => (hasServed = true));
live.addEventListener("answered", () => (hasServed = false));
ticket.addEventListener("input", () => hasServed && coversLadder() && showCard(null));
document.getElementById("refusal-close").addEventListener("click", () => showCard(null));
// What was said of one instrument would be taken for the next.
const watch = document.getElementById("watch");
let watched = watch.value;
watch.addEventListener("change", () => {
  if (watched === watch.value) return;
  watched = watch.value;
  showCard(null);
  document.querySelector("#near-miss .missed")?.remove();
  document.getElementById("ticket-answer").replaceChildren();
  for (const price of live.querySelectorAll(":is(#ticket, #deal) :is([name=price], [name=trigger])")) price.value = "";
  ticket.dispatchEvent(new Event("input", { bubbles: true }));
});
// Nor does what was said in one state of the market hold in the next.
document.getElementById("state").addEventListener("announced", ({ target }) => {
  if (target.matches(".continuous") && cards.querySelector(".is-shown.state")) showCard(null);
  if (performance.now() - answeredAt < READING_MS) return;
  for (const old of live.querySelectorAll(":is(#ticket-answer, #orders-answer) .answer:not(:has(button))")) old.remove();
});
live.addEventListener("click", ({ target }) => {
  if (!target.closest(".coach :is([role=tab], [data-next])")) return;
  document.getElementById("orders-answer").replaceChildren();
  // The next task may be to send that very order again.
  if (hasServed && !live.querySelector(".task.is-current [data-control=retry]")) document.getElementById("ticket-answer").replaceChildren();
});
live.querySelector(".view-tabs").addEventListener("click", () => showCard(null));
// On a phone, a question or the score needs the whole screen.
live.addEventListener("click", ({ target }) => {
  if (target.closest(".coach") && live.querySelector(".is-tall.is-current") && coversLadder()) showCard(null);
});
document.addEventListener("keydown", ({ key }) => key === "Escape" && coversLadder() && showCard(null));

live.addEventListener("click", (event) => {
  if (!event.target.matches("[href='#cards-title']")) return;
  event.preventDefault();
  focusCard();
});

cards.addEventListener("click", (event) => {
  if (event.target.closest(".card > summary")) return event.preventDefault(); // it does not fold here
  if (!event.target.dataset.retry) return;
  // The whole order goes back in the ticket: its price alone would be wrong for any other.
  const { symbol, ...order } = JSON.parse(event.target.dataset.retry);
  watchInstrument(symbol);
  for (const [name, value] of Object.entries(order)) ticket.elements[name].value = value;
  fill(ticket.elements.price, order.price);
  document.getElementById("ticket-answer").replaceChildren(); // it was about the other price
  reveal(ticket);
  if (coversLadder()) showCard(null);
  else ticket.elements.price.focus();
});
