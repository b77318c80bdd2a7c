// Buttons that copy a link or print the page.
function copy(field) {
  field.select();
  // A classroom's server is often plain HTTP, where the clipboard's own API is missing.
  if (navigator.clipboard) return navigator.clipboard.writeText(field.value);
  return document.execCommand("copy") ? Promise.resolve() : Promise.reject();
}

document.addEventListener("click", ({ target }) => {
  if ("print" in target.dataset) print();
  if (!target.dataset.copy) return;
  const status = document.getElementById("copied");
  const { done, failed } = status.dataset;
  copy(document.getElementById(target.dataset.copy)).then(
    () => {
      document.querySelector("[data-copy].copied")?.classList.remove("copied");
      target.classList.add("copied");
      status.textContent = done;
    },
    () => (status.textContent = failed),
  );
});
