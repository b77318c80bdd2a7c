// The ladder fills the ticket, and marks one's own orders. It is rendered once for everyone.
import { fill } from "./answers.js";
import { live } from "./connection.js";

const ladder = document.getElementById("ladder");
const ticket = document.getElementById("ticket");
const rungs = [...ladder.children];
const priceOf = (rung) => rung.firstElementChild?.dataset.price;

export const rungInFocus = () => ladder.contains(document.activeElement) && priceOf(document.activeElement);

export function choose(price, side) {
  if (side) ticket.elements.side.value = side;
  if (!price) return ticket.dispatchEvent(new Event("input"));
  if (ticket.elements.price.disabled) fill(ticket.elements.type, "limit");
  fill(ticket.elements.price, price);
}

// The price that was pressed counts, even if the ladder moves before the release.
let pressed = null;
ladder.addEventListener("pointerdown", ({ target, clientX }) => {
  const price = target.querySelector(".face > b")?.getBoundingClientRect();
  const side = price && (clientX < price.left ? "buy" : clientX > price.right ? "sell" : null);
  pressed = { price: priceOf(target), side };
});

ladder.addEventListener("click", ({ target, detail: clicks }) => {
  if (clicks && pressed) choose(pressed.price, pressed.side);
  else choose(priceOf(target));
  pressed = null;
  if (clicks === 1) ticket.scrollIntoView({ block: "nearest", behavior: "smooth" });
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
