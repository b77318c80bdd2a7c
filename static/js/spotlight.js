// A refusal's card comes into sight by itself. The page does not scroll and the focus stays: the
// cards float clear of what was pressed, until the reader turns to something else.
import "./answers.js";
import { live } from "./connection.js";

const GAP_PX = 8;
const HINT_OF_MORE_PX = 36;
const LEAST_PX = 280; // a card with no number line has room for its provision

const panel = document.getElementById("cards-panel");
const spotlight = document.getElementById("spotlight");
const box = (element) => element.getBoundingClientRect();
let pressed = null; // Enter in a field presses its form's button too
let refusedIn = null; // kept, since a crowded room sends the card after the answer
let beside = null;

// What must be seen at once. The arithmetic and the provision can wait for a scroll.
function endOfGist(card) {
  const parts = card.querySelectorAll(".card-body > p:first-child, .number-line, .nearest");
  return Math.max(...[...parts].map((part) => box(part).bottom));
}

// A phone's keyboard shrinks the visual viewport alone.
function screen() {
  const { offsetTop, height } = visualViewport;
  return { top: offsetTop + GAP_PX, bottom: offsetTop + height - GAP_PX };
}

// The taller of the spaces above and below the button, and the field that is being typed in.
function clearSpace() {
  const inUse = [pressed, live.querySelector("input:focus")].filter((one) => one?.offsetParent).map(box);
  const above = { ...screen(), isAbove: true };
  const below = screen();
  above.bottom = Math.min(above.bottom, ...inUse.map(({ top }) => top - GAP_PX));
  below.top = Math.max(below.top, ...inUse.map(({ bottom }) => bottom + GAP_PX));
  return above.bottom - above.top > below.bottom - below.top ? above : below;
}

function raise(card, origin) {
  const bar = document.getElementById("jump-bar").offsetHeight;
  if (box(card).top >= 0 && endOfGist(card) <= screen().bottom - bar) return;

  const home = box(panel);
  beside = box(origin).right <= home.left ? origin : null;
  const space = beside ? screen() : clearSpace();
  panel.style.minHeight = `${home.height}px`; // a shorter page could scroll
  spotlight.className = space.isAbove ? "is-raised is-above" : "is-raised";
  Object.assign(spotlight.style, { left: `${home.left}px`, width: `${home.width}px` });
  const wanted = endOfGist(card) - box(card).top + HINT_OF_MORE_PX;
  const height = Math.min(Math.max(wanted, LEAST_PX), card.offsetHeight, space.bottom - space.top);
  Object.assign(spotlight.style, { top: `${space.bottom - height}px`, height: `${height}px` });
}

function lower() {
  if (!spotlight.className) return;
  if (document.activeElement.id === "spotlight-close") panel.focus({ preventScroll: true });
  spotlight.className = spotlight.style.cssText = panel.style.cssText = "";
}

live.addEventListener("click", ({ target }) => (pressed = target.closest("button")));

live.addEventListener("answered", ({ target, detail }) => {
  lower();
  refusedIn = detail.hasCard ? target.closest(".panel") : null;
});

live.addEventListener("announced", ({ target }) => {
  if (!refusedIn || !target.matches("#cards > :first-child")) return;
  raise(target, refusedIn);
  refusedIn = null;
});

// With a column to itself, it stays while the order is put right.
for (const type of ["pointerdown", "focusin", "wheel"]) {
  document.addEventListener(type, ({ target }) => {
    const isMending = type !== "wheel" && beside?.contains(target) && !target.closest("a");
    if (!isMending && !spotlight.contains(target)) lower();
  });
}
document.addEventListener("keydown", ({ key }) => key === "Escape" && lower());
document.getElementById("spotlight-close").addEventListener("click", lower);
// A change of width. The window's own event also comes when a phone's keyboard closes.
new ResizeObserver(lower).observe(document.querySelector(".masthead"));
