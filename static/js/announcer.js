// What a screen reader hears of a room, and what is pointed out when it lands off screen.
//
// The panels are not live regions: they change with every tick, and are sent whole on each
// reconnection. Only what was not there before is said.
import { afterSwap, live } from "./connection.js";
import { words } from "./words.js";

const MOST_AT_ONCE = 3;
const LINES_KEPT = 12;

const spoken = document.getElementById("spoken");
const sentences = (node, parts) => [...node.querySelectorAll(parts)].map(words).join(". ");
let hasAnswered = false;

// A form's answer has already named the refusal of its own order.
function refusal(card) {
  if (!hasAnswered) return sentences(card, "summary > :not(time)");
  const nearest = words(card.querySelector(".nearest")?.firstChild);
  return `${sentences(card, ".card-body > p:first-child")} ${nearest}`;
}

function task(chip) {
  const done = chip.closest(".task").querySelector(".task-text");
  return `${words(chip)} · ${words(done)}`;
}

const asked = (one) => sentences(one, ".question-text");
const question = (one) =>
  words(one.querySelector(".answer")) || `${spoken.dataset.question} ${asked(one)}`;
const questionKey = (one) => `${one.parentNode.id} ${!one.querySelector(".answer")}`;

// A row is said again when it asks for something else, and not as it counts down.
function awaited(row) {
  const { task, counting } = row.querySelector(".awaited").dataset;
  return `${row.id} ${task} ${counting}`;
}

// In a log, the newest come first, and those that are added at its end are old.
const SOURCES = [
  { panel: "#room-notice", items: "p", say: (notice) => notice.innerText, whenEmptied: spoken.dataset.running },
  { panel: "#state", items: ".state-name" },
  { panel: "#conditions", items: ".bad" },
  { panel: "#news", items: "p" },
  { panel: "#role", items: ".chip" },
  { panel: "#strays", items: "li", key: (row) => row.id, say: (row) => words(row.firstChild) },
  { panel: "#agenda", items: "li", key: awaited, say: (row) => words(row.firstChild) },
  { panel: "#statement", items: "li", isLog: true, say: (line) => words(line.lastChild) },
  { panel: "#cards", items: ".card", isLog: true, key: (card) => card.id, say: refusal },
  { panel: ".coach", items: ".done", key: (chip) => chip.parentNode.id, say: task },
  { panel: ".coach", items: ".question", key: questionKey, say: question },
]
  .map((source) => ({ key: words, say: words, ...source, panel: live.querySelector(source.panel) }))
  .filter(({ panel }) => panel);

function speak(text) {
  spoken.append(Object.assign(document.createElement("p"), { textContent: text }));
  while (spoken.children.length > LINES_KEPT) spoken.firstElementChild.remove();
}

function tellWhatIsNew(source) {
  const { panel, known, key, say } = source;
  const items = [...panel.querySelectorAll(source.items)];
  source.known = new Set(items.map(key));
  if (!known) return; // the room as it was found
  if (source.whenEmptied && known.size && !items.length) speak(source.whenEmptied);

  const isKnown = (item) => known.has(key(item));
  const fresh = source.isLog
    ? items.slice(0, items.some(isKnown) ? items.findIndex(isKnown) : items.length).reverse()
    : items.filter((item) => !isKnown(item));
  for (const item of fresh.slice(-MOST_AT_ONCE)) {
    speak(say(item));
    item.dispatchEvent(new CustomEvent("announced", { bubbles: true, detail: say(item) }));
  }
  if (fresh.length > MOST_AT_ONCE) speak(`${spoken.dataset.more} ${fresh.length - MOST_AT_ONCE}`);
}

let touched = new Set(SOURCES);
afterSwap((place) => {
  for (const source of SOURCES) if (source.panel.contains(place)) touched.add(source);
});
live.addEventListener("answered", ({ detail }) => (hasAnswered ||= detail.hasCard));

live.addEventListener("htmx:wsAfterMessage", () => {
  for (const source of SOURCES) if (touched.has(source)) tellWhatIsNew(source);
  touched = new Set();
  hasAnswered = false;
});

let wasLost = false;
for (const state of ["offline", "gone"]) {
  live.addEventListener(state, () => {
    wasLost = true;
    speak(words(live.querySelector(`.banner[data-when=${state}]`)));
  });
}
live.addEventListener("online", () => wasLost && speak(words(live.querySelector("[data-when=online]"))));
