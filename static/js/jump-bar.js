// On a phone, panels are screens apart. The bar marks those where something was missed, and keeps
// the market's state and clock in sight, since tasks wait on both.
import { live } from "./connection.js";
import { words } from "./words.js";

const links = [...document.querySelectorAll("#jump-bar > a:not(#glance)")];
const panelOf = (link) => document.getElementById(link.hash.slice(1));

live.addEventListener("missed", ({ target }) => {
  links.find((link) => panelOf(link).contains(target))?.classList.add("has-news");
});

// A panel counts as seen once it crosses the middle of the screen.
for (const link of links) {
  const seen = () => link.classList.remove("has-news");
  const middle = { rootMargin: "-40% 0px" };
  new IntersectionObserver(([one]) => one.isIntersecting && seen(), middle).observe(panelOf(link));
  link.addEventListener("click", seen);
}

live.addEventListener("htmx:wsAfterMessage", () => {
  for (const copy of document.querySelectorAll("#glance [data-copies]")) {
    const text = words(live.querySelector(copy.dataset.copies)).replace(/^\d{4}-\d\d-\d\d /, "");
    if (copy.textContent !== text) copy.textContent = text;
  }
});
