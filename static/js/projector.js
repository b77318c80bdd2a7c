// The projector. Its chart is fetched, as it is too large to go out with each update.
import "./announcer.js";
import { isOnline, live } from "./connection.js";
import "./watch.js";

const CHART_MS = 4000;

const redraw = () => isOnline() && htmx.trigger("#live-chart", "redraw");
live.addEventListener("online", redraw);
document.getElementById("watch").addEventListener("change", redraw);
setInterval(redraw, CHART_MS);
