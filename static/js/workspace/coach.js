// The coach shows one step at a time: the idea, a task, a question or the score. It moves on by
// itself when the room starts, when a task with no explanation is done and when the room ends.
import { afterSwap, live } from "../connection.js";
import { words } from "../words.js";
import { select } from "./tabs.js";

const DONE_SHOWN_MS = 4000;

const coach = document.getElementById("lesson-panel");
const panes = coach.querySelector(".panes");
const nearMiss = document.getElementById("near-miss");
const justDone = document.getElementById("just-done");
const watch = document.getElementById("watch");
const steps = [...coach.querySelectorAll(".coach-steps > [role=tab]")].map((tab) => ({
  tab,
  pane: document.getElementById(tab.getAttribute("aria-controls")),
}));
const [idea, end, work] = [steps[0], steps.at(-1), steps.slice(1, -1)];

const current = () => steps.find(({ pane }) => pane.classList.contains("is-current"));
export const currentTask = () => coach.querySelector(".task.is-current");
export const pointersOf = (task) => task.querySelectorAll(".pointers")[task.querySelector("[data-stage]")?.dataset.stage ?? 0];
export function sideOfTheTask() {
  const task = coach.querySelector(".task.is-current:not(:has(.done))");
  return task && pointersOf(task).querySelector("[data-control=side]")?.dataset.value;
}
const isDone = ({ pane }) => !!pane.querySelector(".done, .question .answer");
const isOpen = ({ pane }) => pane.matches(".task") || !!pane.querySelector(".question");
const isPossible = (step) => isOpen(step) && !step.pane.querySelector("[data-over]");
const roomStatus = () => ["waiting", "ended"].find((one) => live.querySelector(`#room-notice .${one}`)) ?? "under way";

function turnTo(step) {
  const hadFocus = panes.contains(document.activeElement);
  select(step.tab);
  if (hadFocus) panes.focus({ preventScroll: true });
}

// What can be done now comes before a question that has not appeared, or a task that is past.
function next() {
  const place = work.indexOf(current());
  const left = [...work.slice(place + 1), ...work.slice(0, Math.max(place, 0))].filter((one) => !isDone(one));
  return left.find(isPossible) ?? left[0] ?? end;
}

coach.addEventListener("selected", () => {
  panes.scrollTop = 0;
  justDone.hidden = true;
  nearMiss.replaceChildren();
  nearMiss.hidden = !currentTask();
  document.getElementById("task-reminder").textContent = words(currentTask()?.querySelector(".task-text"));
  currentTask()?.querySelector(".miss-place").append(nearMiss);
  current().tab.scrollIntoView({ block: "nearest", inline: "nearest" });
  htmx.trigger(watch, "rewatch");
});
// The server explains a near miss of the task that is showing.
watch.addEventListener("htmx:wsConfigSend", ({ detail }) => {
  detail.parameters.task = currentTask()?.dataset.task ?? "";
});

function turnSlide(button) {
  const slide = button.closest(".slide");
  const other = button.dataset.slide > 0 ? slide.nextElementSibling : slide.previousElementSibling;
  [slide.hidden, other.hidden, panes.scrollTop] = [true, false, 0];
  other.querySelector(".primary").focus({ preventScroll: true });
}

// Each hint takes the place of the one before, and goes further.
function giveHint(button) {
  const pane = button.closest(".pane");
  const buttons = [...pane.querySelectorAll("[data-hint]")];
  const place = buttons.indexOf(button);
  const hints = pane.querySelectorAll(".task-hint");
  hints.forEach((hint, at) => (hint.hidden = at !== place));
  // The last button keeps its place, or the rule's link would slide under a second tap.
  if (buttons[place + 1]) [button.hidden, buttons[place + 1].hidden] = [true, false];
  else button.disabled = true;
  (buttons[place + 1] ?? panes).focus({ preventScroll: true });
  hints[place].scrollIntoView({ block: "nearest" });
}

coach.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (!button) return;
  if ("slide" in button.dataset) turnSlide(button);
  if ("hint" in button.dataset) giveHint(button);
  if ("next" in button.dataset) turnTo(next());
  if (button.id !== "begin") return;
  if (roomStatus() === "waiting") document.getElementById("run-toggle")?.click();
  turnTo(next());
});

live.addEventListener("click", ({ target }) => {
  if (target.dataset.presses) document.getElementById(target.dataset.presses)?.click();
});

let doneTimer = null;
function congratulate(step) {
  coach.dispatchEvent(new CustomEvent("taskdone", { bubbles: true, detail: { isShowing: step === current() } }));
  if (step === current() && !step.pane.querySelector(".task-explanation")) turnTo(next());
  justDone.textContent = `✓ ${words(step.tab)} · ${justDone.dataset.text}`;
  justDone.hidden = false;
  clearTimeout(doneTimer);
  doneTimer = setTimeout(() => (justDone.hidden = true), DONE_SHOWN_MS);
}

let known = null;
function follow() {
  const now = { status: roomStatus(), done: work.filter(isDone) };
  for (const step of work) {
    step.tab.classList.toggle("is-done", isDone(step));
    step.tab.classList.toggle("is-wrong", !!step.pane.querySelector(".question .answer.bad"));
    step.tab.classList.toggle("is-locked", !isOpen(step));
  }
  coach.classList.toggle("is-finished", now.done.length === work.length);
  document.getElementById("final-score").textContent = words(document.getElementById("score"));
  for (const step of now.done) {
    if (known && !known.done.includes(step) && step.pane.matches(".task")) congratulate(step);
  }
  if (now.status !== known?.status) {
    const hasStarted = now.status === "under way" && known?.status !== "under way";
    if (now.status === "ended") turnTo(end);
    else if (hasStarted && [idea, end].includes(current())) turnTo(next());
  }
  known = now;
}

let isTouched = false;
afterSwap((place) => {
  isTouched ||= place.id === "room-notice" || coach.contains(place);
  if (place === nearMiss) nearMiss.scrollIntoView({ block: "nearest" });
  if (known && place.id.startsWith("question-")) place.querySelector(".answer")?.scrollIntoView({ block: "nearest" });
});
live.addEventListener("htmx:wsAfterMessage", () => {
  if (isTouched && work.length) follow();
  isTouched = false;
});
