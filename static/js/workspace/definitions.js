// A term opens its definition beside it.
import { live } from "../connection.js";

const GAP_PX = 6;

const definition = document.getElementById("definition");
let opened = null;

function open(term) {
  opened?.setAttribute("aria-expanded", "false");
  opened = term;
  term.setAttribute("aria-expanded", "true");
  definition.showPopover();
  const name = Object.assign(document.createElement("b"), { textContent: term.dataset.name });
  definition.replaceChildren(name, ` ${term.dataset.meaning}`);
  const { left, top, bottom } = term.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = definition;
  definition.style.left = `${Math.max(Math.min(left, innerWidth - width - GAP_PX), GAP_PX)}px`;
  definition.style.top = `${bottom + height + GAP_PX < innerHeight ? bottom + GAP_PX : top - height - GAP_PX}px`;
}

definition.addEventListener("toggle", ({ newState }) => {
  if (newState === "closed") opened.setAttribute("aria-expanded", "false");
});
live.addEventListener("click", ({ target }) => target.matches(".defined") && open(target));
live.addEventListener("keydown", (event) => {
  if (!event.target.matches(".defined") || !["Enter", " "].includes(event.key)) return;
  event.preventDefault();
  open(event.target);
});
