// The ladder fills the ticket, and marks one's own orders. It is rendered once for everyone.
import { fill } from "../answers.js";
import { afterSwap, live } from "../connection.js";
import { words } from "../words.js";
import { sideOfTheTask } from "./coach.js";
import { reveal } from "./tabs.js";

const RUNG_PX = 24;
const SHORT_RUNGS = 15;

const ladder = document.getElementById("ladder");
const ticket = document.getElementById("ticket");
const rungs = [...ladder.children];
const priceOf = (rung) => rung.firstElementChild?.dataset.price;

export const rungInFocus = () => ladder.contains(document.activeElement) && priceOf(document.activeElement);

export function choose(price, side) {
  reveal(ticket);
  if (side) ticket.elements.side.value = side;
  if (!price) return ticket.dispatchEvent(new Event("input"));
  if (ticket.elements.price.disabled) fill(ticket.elements.type, "limit");
  fill(ticket.elements.price, price);
}

function sideAt(rung, x) {
  const price = rung.querySelector(".face > b")?.getBoundingClientRect();
  const side = price && (x < price.left ? "buy" : x > price.right ? "sell" : null);
  // Told to buy, a beginner presses the seller: that must not turn the ticket into a sell.
  const isOnAnOrder = side && words(rung.querySelector(side === "buy" ? ".bid" : ".ask"));
  return (isOnAnOrder && sideOfTheTask()) || side;
}

// A market maker's click goes to the quote, while that form is showing.
function pick(price, side) {
  const quote = document.querySelector("#quote-panel.is-current form");
  if (quote && price && side) fill(quote.elements[side === "buy" ? "bid" : "ask"], price);
  else choose(price, side);
}

// The price that was pressed counts, even if the ladder moves before the release.
let pressed = null;
ladder.addEventListener("pointerdown", ({ target, clientX }) => {
  pressed = { price: priceOf(target), side: sideAt(target, clientX) };
});

// Under the pointer, a rung says what a click would choose.
ladder.addEventListener("pointermove", ({ target, clientX }) => {
  if (!target.matches(".rung")) return;
  target.dataset.side = sideAt(target, clientX) ?? "";
  target.dataset.says = ladder.dataset[target.dataset.side] ?? "";
});

ladder.addEventListener("click", ({ target, detail: clicks }) => {
  if (clicks && pressed) pick(pressed.price, pressed.side);
  else choose(priceOf(target));
  pressed = null;
  if (!clicks) ticket.elements.qty.focus();
});

ladder.addEventListener("keydown", (event) => {
  const move = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  const next = move && rungs[rungs.indexOf(event.target) + move];
  if (!next?.firstElementChild) return;
  event.preventDefault();
  for (const rung of rungs) rung.tabIndex = rung === next ? 0 : -1;
  next.focus();
});

live.addEventListener("htmx:wsAfterMessage", () => {
  const symbol = document.getElementById("watch").value;
  const own = new Set();
  for (const { dataset } of document.querySelectorAll("#orders [data-in-book]")) {
    if (dataset.symbol === symbol) own.add(`${dataset.side} ${dataset.price}`);
  }
  for (const rung of rungs) {
    for (const side of ["buy", "sell"]) {
      rung.classList.toggle(`own-${side}`, own.has(`${side} ${priceOf(rung)}`));
    }
  }
});

// The server draws as many rungs as there is room for. With less room still, the middle is kept.
const watch = document.getElementById("watch");
let size = {};
watch.addEventListener("htmx:wsConfigSend", ({ detail }) => Object.assign(detail.parameters, size));
const centre = () => (ladder.scrollTop = (ladder.scrollHeight - ladder.clientHeight) / 2);
new ResizeObserver(() => {
  const room = ladder.clientHeight / RUNG_PX;
  const fitting = { short: room < rungs.length, tiny: room < SHORT_RUNGS };
  if (!room) return;
  centre();
  if (fitting.short === size.short && fitting.tiny === size.tiny) return;
  size = fitting;
  htmx.trigger(watch, "rewatch");
}).observe(ladder);
let drawn = 0;
live.addEventListener("htmx:wsAfterMessage", () => {
  const count = rungs.filter(priceOf).length;
  if (count !== drawn) centre();
  drawn = count;
});

// On a phone, advice can grow over the headings. They show whole, or not at all.
const [coach, headings] = [document.getElementById("lesson-panel"), live.querySelector(".ladder-sides")];
new ResizeObserver(() => {
  const overlap = coach.getBoundingClientRect().bottom - headings.getBoundingClientRect().top;
  headings.classList.toggle("is-covered", overlap > 8); // less is only its margin
}).observe(coach);

// The header has room for the state's name alone. What it means goes under the ladder.
afterSwap((place) => {
  if (place.id !== "state") return;
  const line = document.getElementById("state-line");
  const warning = place.querySelector(".auction .chip");
  const parts = [...place.querySelectorAll(".auction")].map(words).join(" · ");
  const auction = warning ? parts.replace(words(warning), `· ${words(warning)}`) : parts;
  line.textContent = auction || words(place.querySelector(".muted"));
  line.classList.toggle("is-auction", !!auction);
});
