// The projector shows one phase at a time, and never scrolls.
import { afterSwap, live } from "./connection.js";
import "./live-chart.js";
import "./watch.js";

const SMALLEST = 0.4;

const showCode = document.getElementById("show-code");
const isFixedSize = matchMedia("(min-width: 44rem)"); // as in projector.css
let phase = null;

function show() {
  const shown = showCode?.ariaPressed === "true" ? "lobby" : phase;
  for (const one of live.querySelectorAll(".phase")) one.hidden = one.id !== `${shown}-phase`;
  live.dataset.shows = shown;
  fit();
}

// An instructor's own lesson can have long texts. They shrink until they fit.
function fit() {
  for (const box of live.querySelectorAll(".phase:not([hidden]) [data-fits]")) {
    const spills = () => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;
    box.style.removeProperty("--fit");
    for (let size = 0.95; isFixedSize.matches && size >= SMALLEST && spills(); size -= 0.025) {
      box.style.setProperty("--fit", size);
    }
  }
}

let needsFitting = false;
afterSwap((place) => {
  needsFitting ||= !!place.closest("[data-fits]");
  if (place.id !== "phase") return;
  phase = live.querySelector("[data-phase]").dataset.phase;
  if (showCode) showCode.ariaPressed = false;
  show();
});
live.addEventListener("htmx:wsAfterMessage", () => {
  if (needsFitting) fit();
  needsFitting = false;
});
document.getElementById("projected-refusal").addEventListener("htmx:afterSettle", fit);
addEventListener("resize", fit);

showCode?.addEventListener("click", () => {
  showCode.ariaPressed = showCode.ariaPressed !== "true";
  show();
});
document.getElementById("full-screen").addEventListener("click", () => {
  document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
});
