// Panels can be screens apart. What lands in one that is out of sight is pointed out.
import { live } from "./connection.js";

const TOAST_MS = 7000;

const bar = document.getElementById("jump-bar");
const toast = document.getElementById("toast");
const panelOf = (link) => document.getElementById(link.hash.slice(1));
let timer = null;

function isInSight(element) {
  const { top } = element.getBoundingClientRect();
  return top >= 0 && top < innerHeight - bar.offsetHeight - 24;
}

live.addEventListener("announced", ({ target: item, detail: text }) => {
  if (isInSight(item)) return;
  const link = [...bar.children].find((one) => panelOf(one).contains(item));
  link?.classList.add("has-news");
  if (item.matches(".card") && live.querySelector(".answer [href='#cards-title']")) return;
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
