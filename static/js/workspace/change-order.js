// One form changes any order. It sits outside the list, which updates never reach.
import "../answers.js";

const form = document.getElementById("change");
const field = (name) => form.querySelector(`[name=${name}]`);
let opener = null;
let shownQty = null;

document.getElementById("orders").addEventListener("click", ({ target }) => {
  const button = target.closest("[data-change]");
  if (!button) return;
  const order = button.closest("li").querySelector("[data-side]");
  opener = button;
  shownQty = order.dataset.qty;
  field("id").value = button.dataset.change;
  for (const name of ["symbol", "qty", "price"]) field(name).value = order.dataset[name] ?? "";
  field("price").disabled = !order.dataset.price;
  document.getElementById("change-title").textContent = order.textContent;
  document.getElementById("orders-answer").replaceChildren();
  form.hidden = false;
  const first = field(order.dataset.price ? "price" : "qty");
  first.focus();
  first.select();
});

// If the order traded while the form was open, the untouched quantity must not top it up again.
form.addEventListener("htmx:wsConfigSend", ({ detail: { parameters } }) => {
  if (parameters.qty === shownQty && parameters.price) delete parameters.qty;
});

function close() {
  const hadFocus = form.contains(document.activeElement);
  form.hidden = true;
  if (hadFocus) (opener.isConnected ? opener : document.getElementById("orders-panel")).focus();
}

form.addEventListener("answered", ({ detail }) => {
  if (detail.succeeded && detail.id === field("id").value) close();
});
form.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  event.preventDefault();
  close();
});
document.getElementById("change-close").addEventListener("click", close);
