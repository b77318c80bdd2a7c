// A test's pages: the clock, and saving an answer as it is chosen. The server keeps the real time.
const RETRY_MS = 1500;
const GIVE_UP_MS = 10_000;
const LAST_SECONDS = 60;

const form = document.getElementById("exam-question");
const clock = document.getElementById("exam-clock");
const status = document.getElementById("exam-saved");
const kept = `unsaved answer ${form?.dataset.sitting} ${location.pathname.split("/").at(-2)}`;
let unsaved = null;
let saving = null;

// So that even a reload while the server is away loses nothing. A browser may forbid storage.
function stored(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

function say(state, text = status.dataset[state]) {
  status.textContent = text;
  status.className = state === "saving" || state === "saved" ? "muted" : "notice";
}

async function sendUntilSaved() {
  say("saving");
  while (unsaved !== null) {
    const sent = unsaved;
    const body = new URLSearchParams({ csrfmiddlewaretoken: form.elements.csrfmiddlewaretoken.value, answer: sent });
    const options = { method: "post", body, signal: AbortSignal.timeout(GIVE_UP_MS) };
    const reply = await fetch(location.pathname, options).catch(() => null);
    if (!reply || reply.status >= 500) {
      say("retrying");
      await new Promise((resume) => setTimeout(resume, RETRY_MS));
    } else if (reply.redirected || reply.status === 403) {
      return location.reload(); // the test has moved to another device, or the form is stale
    } else if (unsaved === sent) {
      unsaved = null;
      stored((storage) => storage.removeItem(kept));
      reply.ok ? say("saved") : say("refused", await reply.text());
    }
  }
}

function save(value) {
  unsaved = value;
  stored((storage) => storage.setItem(kept, value));
  saving ??= sendUntilSaved().finally(() => (saving = null));
}

async function goTo(number) {
  await saving;
  location.assign(clock.dataset.then + (number === "list" ? "" : `${number}/`));
}

function runClock() {
  const end = Date.now() + 1000 * clock.dataset.seconds;
  const warning = document.getElementById("exam-warning");
  const timer = setInterval(show, 500);
  show();

  function show() {
    const seconds = Math.ceil((end - Date.now()) / 1000);
    if (seconds < -1) {
      clearInterval(timer);
      return goTo("list"); // where extra time, if it was given meanwhile, shows
    }
    const left = Math.max(seconds, 0);
    clock.textContent = `${clock.dataset.label} ${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")}`;
    clock.classList.toggle("bad", left < LAST_SECONDS);
    if (left < LAST_SECONDS) warning.textContent ||= warning.dataset.text;
  }
}

if (clock) runClock();
if (form) {
  form.addEventListener("change", ({ target }) => save(target.value));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    goTo(event.submitter.value);
  });
  const left = stored((storage) => storage.getItem(kept));
  if (left !== null) save((form.elements.answer.value = left));
}
