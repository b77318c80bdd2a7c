// What the order forms show. No rule is written here: the exchange judges every order.
import { words } from "./words.js";

// A field that the chosen type, duration or deal does not use is neither shown nor sent.
function showRelevantFields() {
  for (const label of document.querySelectorAll("[data-only]")) {
    const [choice, ...values] = label.dataset.only.split(" ");
    const field = label.control;
    label.hidden = field.disabled = !values.includes(field.form.elements[choice].value);
  }
}

// Folded fields go out with every order, so those that are set are named under the fold.
function nameFoldedValues() {
  const inUse = [...document.querySelectorAll("#ticket .more label")].flatMap((label) => {
    const { type, checked, selectedIndex, selectedOptions, value } = label.control;
    if (type === "checkbox") return checked ? [words(label)] : [];
    if (selectedOptions) return selectedIndex > 0 ? [words(selectedOptions[0])] : [];
    return value.trim() ? [`${words(label)} ${value}`] : [];
  });
  document.getElementById("folded-values").textContent = inUse.join(" · ");
}

for (const show of [showRelevantFields, nameFoldedValues]) {
  document.addEventListener("input", show);
  show();
}
