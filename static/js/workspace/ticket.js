// What the order forms show. No rule is written here: the exchange judges every order.
import { fill } from "../answers.js";
import { afterSwap, live } from "../connection.js";
import { words } from "../words.js";
import { isShown, select } from "./tabs.js";

const ticket = document.getElementById("ticket");
const fields = ticket.elements;

// A field that the chosen type, duration or deal does not use is neither shown nor sent.
function showRelevantFields() {
  for (const label of document.querySelectorAll("[data-only]")) {
    const [choice, ...values] = label.dataset.only.split(" ");
    const field = label.control;
    label.hidden = field.disabled = !values.includes(field.form.elements[choice].value);
  }
}

// Fields that are folded or left out still go with every order, so those that are set are named.
function nameFoldedValues() {
  const inUse = [...ticket.querySelectorAll(".more label, [data-spare]")].flatMap((label) => {
    const { type, checked, selectedIndex, selectedOptions, value } = label.control;
    if (label.matches("[data-spare]") && document.getElementById("all-controls").checked) return [];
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

// A cross tag serves two orders on one instrument. Left in the ticket, it would spoil the next.
let firstOfCross = null;
let sent = null;
export const isUntouched = () => sent !== null; // since its last order
export const hasJustTried = () => !!sent?.isForThisTask;
let usedPrice = null;
export const hasUsedPrice = () => isUntouched() || usedPrice === fields.price.value;
ticket.addEventListener("input", ({ target }) => {
  sent = null;
  if (target === fields.price) usedPrice = null;
});
ticket.addEventListener("htmx:wsAfterSend", () => (sent = { tag: fields.cross.value.trim(), side: fields.side.value, isForThisTask: true }));
ticket.addEventListener("answered", ({ detail }) => {
  if (detail.succeeded && sent) usedPrice = sent.tag ? null : fields.price.value; // a cross uses it twice
  if (!detail.succeeded || !sent?.tag) return;
  const isSecond = firstOfCross?.tag === sent.tag && firstOfCross.side !== sent.side;
  firstOfCross = isSecond ? null : sent;
  if (isSecond) fields.cross.value = "";
  nameFoldedValues();
});
document.getElementById("watch").addEventListener("change", () => {
  if (fields.cross.value) fill(fields.cross, "");
});

// The next task starts from a plain ticket, unless another order is already being typed.
function startAfresh() {
  if (!sent) return;
  sent.isForThisTask = false;
  fields.side.value = "buy";
  for (const name of ["display", "cross", "trigger", "price"]) fields[name].value = "";
  fields.qty.value = fields.qty.defaultValue;
  for (const name of ["type", "duration", "account"]) fields[name].selectedIndex = 0;
  showRelevantFields();
  nameFoldedValues();
}
live.addEventListener("taskdone", ({ detail }) => {
  if (!detail.isShowing) return; // the ticket is set for another task
  if (live.querySelector("#call-tool.is-current")) select(document.getElementById("tab-ticket"));
  startAfresh();
});
let task = null;
document.getElementById("lesson-panel").addEventListener("selected", () => {
  const shown = live.querySelector(".task.is-current") ?? task;
  if (task && shown !== task && !firstOfCross) startAfresh();
  task = shown;
});

// "Proposed" and "Under review" are out of date once the matter has left the list in progress.
afterSwap((place) => {
  if (place.id !== "statement") return;
  setTimeout(() => {
    if (live.querySelector("#agenda [data-task=await_confirmation], #agenda [data-task=consent]")) return;
    for (const answer of live.querySelectorAll(":is(#deal-answer, #call-answer) .good")) answer.remove();
  });
});

// A refusal was about what the form held then.
for (const name of ["deal", "call"]) {
  document.getElementById(name).addEventListener("input", () => live.querySelector(`#${name}-answer .bad`)?.remove());
}

// A form can be taken away: by the desk, or by showing fewer controls.
for (const type of ["change", "htmx:wsAfterMessage"]) {
  live.addEventListener(type, () => {
    const chosen = live.querySelector(".tools [role=tab][aria-selected=true]:not(#tab-ticket)");
    if (chosen && isShown(chosen.closest(".tools")) && !isShown(chosen)) select(document.getElementById("tab-ticket"));
  });
}
