// The socket's life: saying when it is down, bringing it back, and never sending late.
//
// Left alone, htmx queues what is sent while offline and delivers it on reconnecting, retries
// only after some close codes, and cannot tell a dead connection from a quiet one.

const SILENCE_MS = 6000; // the server speaks every second, or every three when it is busy
const GREETING_MS = 90_000; // a long room may first have to be replayed
const NO_PLACE = 4404;
const RELOAD = 4409;
const RETRIED_BY_HTMX = [1006, 1011, 1012, 1013];

export const live = document.getElementById("live");

let socket = null;
let wrapper = null;
let heardAt = Date.now();
let focusWhenLost = null;

export const isOnline = () =>
  live.dataset.connection === "online" && socket?.readyState === WebSocket.OPEN;

// htmx raises this on the socket's element, and names the swapped one in the detail.
export const afterSwap = (handle) =>
  live.addEventListener("htmx:oobAfterSwap", ({ detail, target }) => target === live && handle(detail.target));

const retryDelay = (attempt) => Math.min(300 * 2 ** attempt, 3000) * (0.5 + Math.random() / 2);
htmx.config.wsReconnectDelay = retryDelay;

function setConnection(state) {
  if (live.dataset.connection === state) return;
  if (live.dataset.connection === "online") focusWhenLost = document.activeElement;
  live.dataset.connection = state;
  for (const fieldset of live.querySelectorAll("[data-needs-connection]")) {
    fieldset.disabled = state !== "online";
  }
  if (state === "online" && document.activeElement === document.body) {
    focusWhenLost?.focus({ preventScroll: true });
  }
  live.dispatchEvent(new CustomEvent(state));
}

live.addEventListener("htmx:wsOpen", ({ detail }) => {
  socket = detail.event.target;
  wrapper = detail.socketWrapper;
  heardAt = Date.now();
});

// Online means that the room has arrived, not merely that the socket is open.
live.addEventListener("htmx:wsAfterMessage", () => {
  heardAt = Date.now();
  if (live.dataset.connection === "online") return;
  setConnection("online");
  htmx.trigger("#watch", "rewatch");
});

live.addEventListener("htmx:wsClose", ({ detail }) => {
  const { code } = detail.event;
  socket = null;
  if (code === RELOAD) return location.replace(location.pathname);
  setConnection(code === NO_PLACE ? "gone" : "offline");
  if (code !== NO_PLACE && !RETRIED_BY_HTMX.includes(code)) {
    setTimeout(() => detail.socketWrapper.reconnect(), retryDelay(2));
  }
});

function abandonSocket() {
  if (!socket) return;
  socket.onclose = null; // a dead socket can take a minute to report its own closing
  socket.close();
  socket = null;
  setConnection("offline");
  wrapper.reconnect();
}

function checkPulse() {
  if (Date.now() - heardAt > (isOnline() ? SILENCE_MS : GREETING_MS)) abandonSocket();
}
setInterval(checkPulse, 1000);
document.addEventListener("visibilitychange", checkPulse);
window.addEventListener("offline", abandonSocket);

live.addEventListener(
  "htmx:wsConfigSend",
  (event) => {
    checkPulse();
    // The second half of a double click may land on a button that has just slid under it.
    const isSecondClick = event.detail.triggeringEvent?.detail > 1;
    if (!isOnline() || isSecondClick) {
      event.preventDefault();
      event.stopPropagation();
      return;
    }
    event.detail.headers = null;
    event.detail.parameters.stamp = live.querySelector("[data-stamp]").dataset.stamp;
  },
  { capture: true },
);

// When an update does replace the focused control, its successor takes the focus.
let focused = null;
let focusedPanel = null;
live.addEventListener("htmx:wsBeforeMessage", () => {
  focused = document.activeElement;
  focusedPanel = focused.closest(":is(section, div)[tabindex]");
});
live.addEventListener("htmx:wsAfterMessage", () => {
  if (focused.isConnected) return;
  const successor = (focused.id && document.getElementById(focused.id)) || focusedPanel;
  successor?.focus({ preventScroll: true });
});
