// What a form does when the server answers it.
import { afterSwap, live } from "./connection.js";

const formOf = (place) => place.closest("form") ?? document.getElementById(place.dataset.form);

afterSwap((place) => {
  const answer = place.id.endsWith("-answer") && place.querySelector(".answer");
  if (!answer) return;
  const form = formOf(place);
  for (const field of form?.elements ?? []) {
    if (field.name && field.name === answer.dataset.field) field.setAttribute("aria-invalid", "true");
    else field.removeAttribute("aria-invalid");
  }
  const detail = {
    answer,
    id: answer.dataset.answers,
    succeeded: answer.classList.contains("good"),
    hasCard: !!answer.querySelector("[href='#cards-title']"),
  };
  (form ?? place).dispatchEvent(new CustomEvent("answered", { bubbles: true, detail }));
});

export function fill(field, value) {
  field.value = value;
  field.removeAttribute("aria-invalid");
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

// The answer to "Which do you mean?" fills the field, and sends nothing.
live.addEventListener("click", ({ target }) => {
  const button = target.closest("[data-fill]");
  if (!button) return;
  const place = button.closest("[role=status]");
  const form = formOf(place);
  const field = [...form.elements].find(({ name }) => name === button.dataset.fill);
  fill(field, button.value);
  field.focus();
  place.replaceChildren();
});
