// Comforts for the reader. Every page works without them.
import { unfoldForPrinting } from "./paper.js";

// A defined term opens under its paragraph. Without this, it is a link to the glossary.
for (const term of document.querySelectorAll("a.term")) {
  let definition = null;
  term.setAttribute("role", "button");
  term.setAttribute("aria-expanded", "false");

  const toggle = (event) => {
    event.preventDefault();
    if (definition) {
      definition.remove();
      definition = null;
    } else {
      definition = definitionOf(term);
      term.closest("p").after(definition);
    }
    term.setAttribute("aria-expanded", String(definition !== null));
  };
  term.addEventListener("click", toggle);
  term.addEventListener("keydown", (event) => {
    if (event.key === " " || (event.key === "Escape" && definition)) toggle(event);
  });
}

function definitionOf(term) {
  const { name, otherName, meaning } = term.dataset;
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const otherLanguage = term.closest("[lang]").lang === "fr" ? "en" : "fr";
  const definition = make("p", { className: "definition", role: "status" });
  definition.append(
    make("a", { href: term.href, textContent: name }),
    " ",
    make("i", { lang: otherLanguage, textContent: otherName }),
    make("span", { textContent: meaning }),
  );
  return definition;
}

// Someone sent to a provision came to understand it, so its notes are already open.
function openNotesOfTarget() {
  const target = document.getElementById(location.hash.slice(1));
  if (target?.querySelector(".try-it[open]")) return; // their own numbers come first
  for (const note of target?.querySelectorAll(".note") ?? []) note.open = true;
}
openNotesOfTarget();
addEventListener("hashchange", openNotesOfTarget);

// Changing the view keeps the provision being read, and an example's values.
const viewSwitch = document.querySelector(".view-switch");
viewSwitch?.addEventListener("click", ({ target: link }) => {
  if (!link.href) return;
  const query = new URLSearchParams(location.search);
  const view = new URLSearchParams(link.search).get("view");
  if (view) query.set("view", view);
  else query.delete("view");
  link.search = query;
  link.hash = placeBeingRead();
});

function placeBeingRead() {
  const { top, bottom } = viewSwitch.getBoundingClientRect();
  const onScreen = [...document.querySelectorAll(".provision")].filter((provision) => {
    const box = provision.getBoundingClientRect();
    return box.bottom > bottom && box.top < innerHeight;
  });
  const stillOnTarget = onScreen.some((provision) => `#${provision.id}` === location.hash);
  const hasScrolled = top <= 0;
  return hasScrolled && !stillOnTarget && onScreen.length ? onScreen[0].id : location.hash;
}

unfoldForPrinting(".note, .official");

// On a phone, the answer to one's own order is below the fold.
document.querySelector("#own-order form")?.addEventListener("submit", () => document.getElementById("verdict").scrollIntoView({ block: "nearest" }));
