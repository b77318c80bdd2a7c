// The trading screen.
import "./announcer.js";
import "./cards.js";
import "./change-order.js";
import { afterSwap } from "./connection.js";
import "./jump-bar.js";
import "./ladder.js";
import "./order-ids.js";
import "./preview.js";
import "./shortcuts.js";
import "./ticket.js";
import "./toast.js";

const STATEMENT_LINES = 200;

const statement = document.getElementById("statement");
afterSwap(() => {
  while (statement.children.length > STATEMENT_LINES) statement.lastElementChild.remove();
});
