// Panels can be screens apart. What lands in one that is out of sight is pointed out.
import { live } from "./connection.js";
import "./spotlight.js"; // first, since it brings a card into sight and may cover a task

const TOAST_MS = 7000;

const bar = document.getElementById("jump-bar");
const toast = document.getElementById("toast");
const panelOf = (link) => document.getElementById(link.hash.slice(1));
let timer = null;

function isInSight(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(left + width / 2, top + Math.min(height / 2, 24)));
}

live.addEventListener("announced", ({ target: item, detail: text }) => {
  if (isInSight(item)) return;
  const link = [...bar.children].find((one) => panelOf(one).contains(item));
  link?.classList.add("has-news");
  toast.textContent = text;
  toast.href = `#${item.closest("section[id], div[id]").id}`;
  toast.hidden = false;
  clearTimeout(timer);
  timer = setTimeout(() => (toast.hidden = true), TOAST_MS);
});
toast.addEventListener("click", () => (toast.hidden = true));

// A panel counts as seen once it crosses the middle of the screen.
for (const link of bar.children) {
  const seen = () => link.classList.remove("has-news");
  const middle = { rootMargin: "-40% 0px" };
  new IntersectionObserver(([one]) => one.isIntersecting && seen(), middle).observe(panelOf(link));
  link.addEventListener("click", seen);
}
