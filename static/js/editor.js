// The lesson editor: sends its fields as one, guards unsaved work, remembers which part is open,
// plays a scene without leaving the page, and finds a line of the file.
const form = document.getElementById("editor");
const source = document.getElementById("source");
let isUnsaved = "unsaved" in form.dataset;

function pack({ formData }) {
  // Django refuses more than a thousand fields, and a long timeline has more.
  const fields = [...formData].filter(([name]) => name !== "csrfmiddlewaretoken");
  for (const [name] of fields) formData.delete(name);
  formData.set("packed", JSON.stringify(Object.fromEntries(fields)));
}

function showCaret() {
  const caret = document.getElementById("caret");
  const line = source.value.slice(0, source.selectionStart).split("\n").length;
  caret.textContent = `${caret.dataset.label} ${line}`;
}

function goToLine(number) {
  const lines = source.value.split("\n");
  const end = lines.slice(0, number).join("\n").length;
  source.focus({ preventScroll: true });
  source.setSelectionRange(end, end);
  source.scrollTop = (number - 4) * parseFloat(getComputedStyle(source).lineHeight);
}

function rememberWhatIsOpen() {
  const part = form.querySelector(".editor-part[open]");
  form.elements.open.value = (part?.querySelector(".editor-row[open]") ?? part)?.dataset.opens ?? "";
}

// Only the control's row is replaced, so the ladder stays under the pointer.
async function redrawRow(control) {
  const row = control.closest(".editor-row");
  if (row.ariaBusy) return;
  row.ariaBusy = "true";
  const body = new FormData(form);
  body.set("do", control.name === "do" ? control.value : "redraw");
  const page = await fetch(form.action, { method: "post", body }).then((answer) => answer.text(), () => "");
  const played = new DOMParser().parseFromString(page, "text/html").querySelector(`[data-opens="${row.dataset.opens}"]`);
  document.getElementById("request-failed").hidden = Boolean(played);
  row.ariaBusy = null;
  if (!played) return;
  row.replaceChildren(...played.children);
  const pressed = row.querySelector(control.id ? `#${CSS.escape(control.id)}` : `[value="${CSS.escape(control.value)}"]`);
  const problem = row.querySelector(".errorlist");
  (problem ?? pressed ?? row.querySelector(".editor-scene :is(select, input)"))?.focus({ preventScroll: !problem });
  markUnsaved();
}

function markUnsaved() {
  isUnsaved = true;
  document.getElementById("saved")?.remove();
  document.getElementById("unsaved")?.removeAttribute("hidden");
}

form.addEventListener("input", markUnsaved);
form.addEventListener("submit", (event) => {
  if (!event.submitter?.value.startsWith("scene:")) return void (isUnsaved = false);
  event.preventDefault();
  redrawRow(event.submitter);
});
addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());

if (source) {
  for (const type of ["keyup", "click"]) source.addEventListener(type, showCaret);
  if (source.dataset.line) goToLine(Number(source.dataset.line));
  showCaret();
} else {
  form.addEventListener("formdata", pack);
  form.addEventListener("toggle", rememberWhatIsOpen, { capture: true });
  form.addEventListener("change", ({ target }) => {
    if (/-(drill|asks|send-symbol)$/.test(target.name)) redrawRow(target);
  });
  form.querySelector("[autofocus]")?.scrollIntoView({ block: "center" });
}
