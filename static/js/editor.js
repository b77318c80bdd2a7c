// The lesson editor: sends its fields as one, guards unsaved work, and finds a line of the file.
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

form.addEventListener("input", () => {
  isUnsaved = true;
  document.getElementById("saved")?.remove();
  document.getElementById("unsaved")?.removeAttribute("hidden");
});
form.addEventListener("submit", () => (isUnsaved = false));
addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());

if (source) {
  for (const type of ["keyup", "click"]) source.addEventListener(type, showCaret);
  if (source.dataset.line) goToLine(Number(source.dataset.line));
  showCaret();
} else {
  form.addEventListener("formdata", pack);
  form.querySelector("[autofocus]")?.scrollIntoView({ block: "center" });
}
