// The rulebook's search, over whatever screen is open. It is built when first asked for.
const opener = document.getElementById("open-search");
let dialog = null;

function open() {
  dialog ??= build();
  if (!dialog.open) dialog.showModal();
  dialog.querySelector("input").select();
}

function build() {
  const made = document.importNode(document.getElementById("search-dialog-template").content, true).firstElementChild;
  document.body.append(made);
  htmx.process(made);
  made.querySelector("button").addEventListener("click", () => made.close());
  made.addEventListener("click", follow);
  made.addEventListener("keydown", move);
  return made;
}

// A reader in the rulebook goes to the result. Anyone else keeps their screen, and gets a new tab.
function follow({ target }) {
  const link = target.closest("a");
  if (link && !document.querySelector("main.rulebook, main.rulebook-index")) link.target = "_blank";
  else if (link || target === dialog) dialog.close();
}

function move(event) {
  event.stopPropagation(); // the screen below has shortcuts of its own
  const stops = [...dialog.querySelectorAll("input, .search-found a")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) stops[stops.indexOf(event.target) + step]?.focus();
  else if (event.key === "Escape") dialog.close(); // a search field would only clear itself
  else return;
  event.preventDefault();
}

if (opener) {
  opener.hidden = false;
  opener.addEventListener("click", open);
}
document.addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key?.toLowerCase() !== "k") return;
  event.preventDefault();
  open();
});
