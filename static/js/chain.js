// A click in the option chain puts that series on the ladder and in the ticket.
const watch = document.getElementById("watch");
const series = document.querySelectorAll("[data-series]");

function markWatched() {
  for (const button of series) button.setAttribute("aria-pressed", button.value === watch.value);
}
markWatched();
watch.addEventListener("change", markWatched);

for (const button of series) {
  button.addEventListener("click", () => {
    watch.value = button.value;
    watch.dispatchEvent(new Event("change"));
  });
}
