// A double click or a resend makes one order: it goes out under the same id, and the exchange
// gives an id one outcome. The id changes when the form does, or on a later, separate press.
import { live } from "../connection.js";

const SEPARATE_PRESS_MS = 800;

const newId = () =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");

for (const form of live.querySelectorAll("form[data-numbered]")) {
  let sent = null;
  let isWaiting = false;
  const warning = form.querySelector("[data-unanswered]");

  form.addEventListener("htmx:wsConfigSend", ({ detail: { parameters } }) => {
    const content = JSON.stringify({ ...parameters, stamp: null });
    const isSamePress = sent && Date.now() - sent.at < SEPARATE_PRESS_MS;
    const isResend = sent?.content === content && (isSamePress || !sent.answered);
    sent = isResend ? sent : { id: newId(), content, answered: false };
    sent.at = Date.now();
    isWaiting = true;
    parameters.id = sent.id;
  });

  form.addEventListener("answered", ({ detail }) => {
    if (sent && detail.id === sent.id) sent.answered = true;
    isWaiting = false;
    if (warning) warning.hidden = true;
  });

  live.addEventListener("offline", () => {
    if (warning && isWaiting) {
      warning.hidden = false;
      form.querySelector("[role=status]").replaceChildren();
    }
  });
}
