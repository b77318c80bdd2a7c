// The coach points at the next control to use: the first, of those that the task calls for, that
// is not yet set. If a tab hides it, the tab is pointed at.
import { live } from "../connection.js";
import { currentTask, pointersOf } from "./coach.js";
import { isShown, tabsHiding } from "./tabs.js";
import { hasJustTried, hasUsedPrice, isUntouched } from "./ticket.js";

const find = (selector) => live.querySelector(selector);
const ticket = document.getElementById("ticket").elements;
const SESSIONS = ["early", "regular"];

const unlessChosen = (name) => (value) => ticket[name].value !== value && ticket[name];
const unlessFilled = (name) => () => !ticket[name].disabled && !ticket[name].value.trim() && ticket[name];
// Good enough to steer by. The server reads what is sent.
const figure = (name) => Number(ticket[name].value.replace(/\s/g, "").replace(",", "."));
const NOTHING_TO_PRESS = true;

let isQuoteSent = false; // and not changed since
find("#quote")?.addEventListener("answered", () => (isQuoteSent = true));
find("#quote")?.addEventListener("input", () => (isQuoteSent = false));

// Each gives the element to point at, or nothing if there is no need.
const CONTROLS = {
  symbol: (value) => find("#watch").value !== value && find("#watch"),
  opens: () => currentTask().querySelector("[data-early]") && NOTHING_TO_PRESS,
  over: () => currentTask().querySelector("[data-over]") && currentTask().querySelector("[data-next]"),
  stopped: () => !find("#state :is(.halted, .closed)") && find("#state .state-name"),
  queued: () => find("#orders li") && NOTHING_TO_PRESS,
  during(value) {
    const wanted = value.split(" ");
    const state = find("#state .state-name");
    const isNow = wanted.some((one) => SESSIONS.includes(one) || state?.classList.contains(one));
    return !isNow && state;
  },
  tool: (value) => find(`#tab-${value}[aria-selected=false]`),
  side: (value) => ticket.side.value !== value && find(`#ticket .sides .${value}`),
  ...Object.fromEntries(["type", "duration", "account"].map((name) => [name, unlessChosen(name)])),
  ...Object.fromEntries(["display", "cross", "trigger", "with"].map((name) => [name, unlessFilled(name)])),
  // The price of the order just sent is no choice for the next one.
  price: () => unlessFilled("price")() || (hasUsedPrice() && !ticket.price.disabled && ticket.price),
  least: (count) => !(figure("qty") >= count) && ticket.qty,
  total: () => figure("qty") <= 1 && ticket.qty,
  slices: (count) => figure("qty") < count * figure("display") && ticket.qty,
  reach() {
    const room = (figure("price") - figure("trigger")) * (ticket.side.value === "buy" ? 1 : -1);
    return (!ticket.price.value.trim() || room < 0) && ticket.price;
  },
  resting: () => hasJustTried() && find(`#orders .${ticket.side.value}`) && NOTHING_TO_PRESS,
  refused: () => find("#preview .preview.bad") && NOTHING_TO_PRESS,
  trade: () => !find("#own-trades[data-has-latest]") && find("#ticket .essentials"),
  qty: () => (isUntouched() || ticket.qty.value.trim().length < 2) && ticket.qty,
  retry() {
    const button = find("#cards > :first-child [data-retry]");
    if (!button || JSON.parse(button.dataset.retry).price === ticket.price.value) return null;
    return [button, find("#ticket-answer a")].find(isShown) ?? find("#past-refusals button");
  },
  delay: () => find("#agenda [data-counting]") && NOTHING_TO_PRESS,
  working: () => !find("#orders li") && find("#ticket .essentials"),
  change: () => find("#change:not([hidden]) .primary") ?? find("#orders li:last-child [data-change]"),
  cancel: () => find("#orders li:last-child [ws-send]"),
  agenda: () => find("#agenda button"),
  review: () => find("#agenda [data-task=consent], #agenda [data-task=await_decision]") && NOTHING_TO_PRESS,
  requote: () => isQuoteSent && find("#quote .ticket-fields"),
  redeal: () => find("#deal-answer .bad") && find("#deal .ticket-fields"),
  send(value) {
    const fields = value === "ticket" ? [] : [...find(`#${value}`).querySelectorAll("input:enabled")];
    return fields.find((field) => !field.value.trim()) ?? find(`#${value} button.wide`);
  },
  // Skipping any sooner would pass over the moments that other tasks need.
  last: () => !find(".task:not(.is-current):not(:has(.done, [data-over]))") && (currentTask().querySelector("[data-control=last] button") ?? NOTHING_TO_PRESS),
  wait: () => currentTask().querySelector("[data-next]"),
};

function nextControl() {
  const task = currentTask();
  if (!task || find("#room-notice .ended")) return [];
  if (task.querySelector(".done")) return [undefined, task.querySelector("[data-next]")];
  if (find("#room-notice :is(.waiting, .paused)")) return [undefined, find("#run-toggle")];
  for (const pointer of pointersOf(task).children) {
    const target = CONTROLS[pointer.dataset.control](pointer.dataset.value);
    if (!target) continue;
    // With an order on its way, there is nothing to press but a skip.
    return task.querySelector(".near-miss.waiting") && !pointer.matches(".is-a-wait") ? [] : [pointer, target];
  }
  return [];
}

function inSight(target) {
  if (find(".covers-coach") && target.closest(".coach")) return find("#refusal-close");
  const [tab] = tabsHiding(target);
  const fold = target.closest("details:not([open])")?.firstElementChild;
  return [tab, fold, target, find(".all-controls")].find(isShown);
}

let [said, ringed] = [];
function point() {
  const [pointer, target] = nextControl();
  if (pointer !== said) {
    if (said) said.hidden = true;
    if (pointer) pointer.hidden = false;
  }
  const ring = target instanceof Element ? inSight(target) : undefined;
  if (ring !== ringed) {
    ringed?.classList.remove("is-pointed-at");
    ring?.classList.add("is-pointed-at");
  }
  [said, ringed] = [pointer, ring];
}

for (const type of ["input", "change", "click", "selected", "htmx:wsAfterMessage"]) {
  document.addEventListener(type, point);
}
