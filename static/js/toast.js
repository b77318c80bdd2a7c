// What lands out of sight is said at the top of the screen, as a link to it.
import { live } from "./connection.js";
import "./spotlight.js"; // first, since it brings a card into sight and may cover a task
import { words } from "./words.js";

const LEAST_MS = 2500;
const MOST_MS = 7000;

const toast = document.getElementById("toast");
// The latest of each panel waits its turn: a fill, its task and the news can come together.
const waiting = new Map();
let timer = null;
let isFresh = false;

function isInSight(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  const found = document.elementsFromPoint(left + width / 2, top + Math.min(height / 2, 24));
  return element.contains(found.find((one) => one !== toast));
}

function showNext() {
  const [next] = waiting;
  clearTimeout(timer);
  isFresh = !!next;
  timer = next ? setTimeout(showNext, LEAST_MS) : setTimeout(() => (toast.hidden = true), MOST_MS - LEAST_MS);
  if (!next) return;
  [toast.href, toast.textContent] = next;
  toast.hidden = false;
  waiting.delete(next[0]);
}

function pointOut(item, text) {
  if (isInSight(item)) return;
  item.dispatchEvent(new CustomEvent("missed", { bubbles: true }));
  waiting.set(`#${item.closest("section[id], div[id]").id}`, text);
  if (!isFresh) showNext();
}

live.addEventListener("announced", ({ target, detail: text }) => pointOut(target, text));
live.addEventListener("answered", ({ detail: { answer, hasCard } }) => {
  if (!hasCard && answer.offsetParent) pointOut(answer, words(answer));
});
toast.addEventListener("click", () => (toast.hidden = true));
