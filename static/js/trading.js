// The trading screen.
import "./announcer.js";
import { afterSwap } from "./connection.js";
import "./live-chart.js";
import "./workspace/cards.js";
import "./workspace/change-order.js";
import "./workspace/coach.js";
import "./workspace/definitions.js";
import "./workspace/ladder.js";
import "./workspace/order-ids.js";
import "./workspace/own-trades.js";
import "./workspace/pointer.js";
import "./workspace/preview.js";
import "./workspace/shortcuts.js";
import "./workspace/ticket.js";
import "./workspace/toast.js";

const STATEMENT_LINES = 200;

const statement = document.getElementById("statement");
afterSwap(() => {
  while (statement.children.length > STATEMENT_LINES) statement.lastElementChild.remove();
});
