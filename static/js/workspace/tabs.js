// The workspace's tabs. The stylesheet hides a panel that is not current, so that a wide screen
// can show side by side what a phone puts in tabs.
import { live } from "../connection.js";

const panelOf = (tab) => document.getElementById(tab.getAttribute("aria-controls"));
export const isShown = (element) => !!element && element.getClientRects().length > 0;

export function select(tab) {
  for (const other of tab.parentElement.children) {
    other.setAttribute("aria-selected", other === tab);
    other.tabIndex = other === tab ? 0 : -1;
    panelOf(other).classList.toggle("is-current", other === tab);
  }
  tab.classList.remove("has-news");
  tab.dispatchEvent(new CustomEvent("selected", { bubbles: true }));
}

// Those that must be pressed to see the element, outermost first.
export function tabsHiding(element) {
  const tabs = [];
  for (let panel = element; (panel = panel.closest("[role=tabpanel]")); panel = panel.parentElement) {
    if (getComputedStyle(panel).display === "none") tabs.unshift(live.querySelector(`[aria-controls="${panel.id}"]`));
  }
  return tabs;
}

export const reveal = (element) => tabsHiding(element).forEach(select);

live.addEventListener("click", ({ target }) => {
  const tab = target.closest("[role=tab]");
  if (tab) select(tab);
});

live.addEventListener("keydown", (event) => {
  if (!event.target.matches("[role=tab]")) return;
  const tabs = [...event.target.parentElement.children].filter(isShown);
  const here = tabs.indexOf(event.target);
  const place = { ArrowLeft: here - 1, ArrowRight: (here + 1) % tabs.length, Home: 0, End: -1 }[event.key];
  if (place === undefined) return;
  event.preventDefault();
  select(tabs.at(place));
  tabs.at(place).focus();
});

for (const tab of live.querySelectorAll("[role=tab][aria-selected=true]")) panelOf(tab).classList.add("is-current");
