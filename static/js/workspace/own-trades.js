// The review form offers one's last trades that are not yet reviewed, so that their numbers need not be copied.
import { fill } from "../answers.js";
import { afterSwap } from "../connection.js";
import { words } from "../words.js";

const OFFERED = 3;

const call = document.getElementById("call");
const offered = document.getElementById("own-trades");

const numberIn = (line) => line.textContent.match(/\bT\d+\b/)?.[0];
const isOfAReview = (line) => /^(6381|6663)/.test(words(line.querySelector(".cite")));

function choice(line) {
  const [, qty, price, trade] = words(line).match(/(\d[\d\s,]*) \S+ \S+ (\S.*) \(\S+ (T\d+)/) ?? [];
  if (!trade) return "";
  const button = Object.assign(document.createElement("button"), { type: "button", className: "button small" });
  button.append(`${trade} · ${qty} × ${price}`);
  button.addEventListener("click", () => fill(call.elements.trade, trade));
  return button;
}

call.addEventListener("answered", ({ detail }) => detail.succeeded && (call.elements.trade.value = ""));

afterSwap((place) => {
  if (place.id !== "statement") return;
  const reviewed = new Set([...place.querySelectorAll(".flagged")].filter(isOfAReview).map(numberIn));
  const all = [...place.querySelectorAll(".buy, .sell")];
  const trades = all.filter((line) => !reviewed.has(numberIn(line)));
  offered.toggleAttribute("data-has-latest", trades.includes(all[0])); // if not, the coach asks for a new one
  offered.replaceChildren(...trades.slice(0, OFFERED).map(choice));
});
