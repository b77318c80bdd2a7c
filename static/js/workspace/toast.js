// What lands behind a tab marks that tab, and is said in passing. Only the latest is said, so that
// nothing is told once it is out of date.
import { live } from "../connection.js";
import { words } from "../words.js";
import { isShown, reveal, tabsHiding } from "./tabs.js";

const SHOWN_MS = 7000;

const toast = document.getElementById("toast");
const spoken = document.getElementById("spoken");
let [subject, timer, answeredIn] = [null, null, null];

// The ticket's answer tells of a fill, but not of the price that a basis comes to.
const isBasisPrice = (line) => answeredIn === "ticket" && !line.querySelector(".buy, .sell, .flagged");

function say(item, text) {
  const rule = words(item.querySelector(".cite")); // with no link, it would read as one more figure
  [subject, toast.textContent, toast.hidden] = [item, rule ? text.replace(` ${rule}`, "") : text, false];
  clearTimeout(timer);
  timer = setTimeout(() => (toast.hidden = true), SHOWN_MS);
}

live.addEventListener("announced", ({ target, detail: text }) => {
  if (isShown(target) || target.closest("#cards, #news, .task")) return;
  for (const tab of tabsHiding(target)) tab.classList.add("has-news");
  if (target.matches(".question")) {
    // During a task its mark is enough: the coach comes to it next.
    if (!live.querySelector(".task.is-current")) say(target.parentNode, `${spoken.dataset.question} ${words(tabsHiding(target).at(-1))}`);
  } else if (!answeredIn || isBasisPrice(target)) say(target, text);
});
live.addEventListener("answered", ({ target, detail: { answer, hasCard } }) => {
  answeredIn = target.closest(".tools form")?.getAttribute("id");
  if (!hasCard && !isShown(answer) && target.id !== "preview-answer") say(answer, words(answer));
});
live.addEventListener("htmx:wsBeforeMessage", () => (answeredIn = null));

live.addEventListener("selected", () => (toast.hidden ||= isShown(subject)));

toast.addEventListener("click", () => {
  toast.hidden = true;
  reveal(subject);
});
