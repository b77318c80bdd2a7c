// On every page: a button shows that it is at work, and a failure is never silent.
const GIVE_UP_MS = 30_000; // the browser's Stop button raises no event

const failure = document.getElementById("request-failed");

function release() {
  for (const one of document.querySelectorAll(".is-busy")) one.classList.remove("is-busy");
}

// A second press would open a second room.
document.addEventListener("submit", (event) => {
  if (event.defaultPrevented || event.target.method !== "post") return;
  if ([...document.querySelectorAll(".is-busy")].some(({ form }) => form === event.target)) return event.preventDefault();
  event.submitter?.classList.add("is-busy");
  setTimeout(release, GIVE_UP_MS);
});
addEventListener("pageshow", release);

// A link cannot tell when its file has come, and a class's orders take a while to write out.
document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[data-slow-file]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (link.classList.contains("is-busy")) return;
  link.classList.add("is-busy");
  failure.hidden = true;
  await download(link.href).catch(() => (failure.hidden = false));
  link.classList.remove("is-busy");
});

async function download(address) {
  const answer = await fetch(address);
  const disposition = answer.headers.get("Content-Disposition") ?? "";
  const [, encoded, plain] = disposition.match(/filename\*=utf-8''([^;]+)|filename="(.+)"/i) ?? [];
  if (!encoded && !plain) return location.assign(address); // the sign-in page, or an error's
  const href = URL.createObjectURL(await answer.blob());
  Object.assign(document.createElement("a"), { href, download: plain ?? decodeURIComponent(encoded) }).click();
  setTimeout(() => URL.revokeObjectURL(href), GIVE_UP_MS);
}

// Of htmx's requests, those that someone is waiting for. A timer's will be made again.
document.addEventListener("htmx:afterRequest", ({ detail }) => {
  if (detail.successful) failure.hidden = true;
});
for (const type of ["htmx:sendError", "htmx:responseError"]) {
  document.addEventListener(type, ({ detail }) => {
    if (detail.requestConfig?.triggeringEvent?.isTrusted) failure.hidden = false;
  });
}

// A form that comes back refused opens on its first fault.
if (!document.querySelector("[autofocus]")) document.querySelector("[aria-invalid=true]")?.focus();
