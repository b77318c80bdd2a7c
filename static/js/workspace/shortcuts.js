// The keys are those that the screen lists, so they follow its language. None sends an order.
//
// They are bare letters: Alt belongs to browsers, Ctrl+Alt is a French keyboard's AltGr, and
// Alt+Shift changes its layout. WCAG 2.1.4 then asks that they can be turned off.
import { focusCard } from "./cards.js";
import { choose, rungInFocus } from "./ladder.js";
import { reveal } from "./tabs.js";

const REMEMBERED_AS = "fourchette.shortcuts";
const TAKES_LETTERS = "input:not([type=radio], [type=checkbox]), select, textarea";

const list = document.getElementById("shortcuts");
const isOn = document.getElementById("shortcuts-on");
const ticket = document.getElementById("ticket").elements;

function focusFirstOf(...selectors) {
  const first = selectors.map((one) => document.querySelector(one)).find(Boolean);
  reveal(first);
  first.focus();
}

function trade(side) {
  choose(rungInFocus(), side);
  ticket.qty.focus();
  ticket.qty.select();
}

const ACTIONS = {
  buy: () => trade("buy"),
  sell: () => trade("sell"),
  ladder: () => focusFirstOf(".rung[tabindex='0']:not(:empty)", ".rung:not(:empty)"),
  orders: () => focusFirstOf("#orders li:last-child button", "#orders-panel"),
  cards: () => focusCard(),
  tasks: () => focusFirstOf("#lesson-panel"),
  instrument: () => focusFirstOf("#watch"),
  help() {
    document.getElementById("menu").showPopover();
    list.open = true;
    focusFirstOf("#shortcuts summary");
  },
};

document.addEventListener("keydown", (event) => {
  const { target, key = "" } = event; // autofill sends this event with no key
  if (!isOn.checked || event.defaultPrevented || event.isComposing) return;
  if (event.ctrlKey || event.altKey || event.metaKey) return;
  if (target.matches(TAKES_LETTERS)) {
    if (key === "Escape") target.closest("[tabindex]")?.focus({ preventScroll: true });
    return;
  }
  const keys = [...list.querySelectorAll("[data-does]")];
  const listed = keys.find((one) => one.textContent === key.toUpperCase());
  if (!listed) return;
  event.preventDefault();
  ACTIONS[listed.dataset.does]();
});

try {
  isOn.checked = localStorage.getItem(REMEMBERED_AS) !== "off";
  isOn.addEventListener("change", () => localStorage.setItem(REMEMBERED_AS, isOn.checked ? "on" : "off"));
} catch {
  // A browser that refuses storage keeps the choice for this page alone.
}
