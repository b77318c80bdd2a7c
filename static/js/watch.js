// Which instrument this screen is on: named beside each form, kept in the address, and picked
// from the list or from the option chain.
const watch = document.getElementById("watch");
const series = document.querySelectorAll("[data-series]");
const isSmall = matchMedia("(max-width: 44rem), (max-height: 46rem)"); // as in ladder.css

function showWatched() {
  for (const name of document.querySelectorAll("[data-watched]")) name.textContent = watch.value;
  for (const button of series) button.setAttribute("aria-pressed", button.value === watch.value);
}

export function watchInstrument(symbol) {
  if (![...(watch.options ?? [])].some(({ value }) => value === symbol)) return;
  watch.value = symbol;
  watch.dispatchEvent(new Event("change"));
}

watch.addEventListener("change", () => {
  history.replaceState(null, "", `?${new URLSearchParams({ symbol: watch.value })}`);
  showWatched();
});

// A phone or a small laptop gets a shorter ladder, so that both sides of the market fit.
watch.addEventListener("htmx:wsConfigSend", ({ detail }) => {
  detail.parameters.short = isSmall.matches;
});
isSmall.addEventListener("change", () => htmx.trigger(watch, "rewatch"));

for (const button of series) button.addEventListener("click", () => watchInstrument(button.value));
watchInstrument(new URLSearchParams(location.search).get("symbol"));
showWatched();
