// The live chart's data. Its past is fetched once, and the socket then sends only what is new.
import { drawChart } from "./chart-drawing.js";
import { afterSwap, live } from "./connection.js";
import { words } from "./words.js";

const MOST_POINTS = 1200;
const MOST_MARKS = 400;
const REDRAW_MS = 200;

const figure = document.getElementById("price-chart");
const plot = figure.querySelector(".live-plot");
const watch = document.getElementById("watch");
const ticks = figure.dataset.ticks.trim().split(" ");
const names = {
  states: Object.fromEntries(figure.dataset.states.split("|").map((pair) => pair.split("="))),
  top_of_book: figure.dataset.top,
  profit: figure.dataset.profit,
};
const PROFITS_KEPT_AS = `fourchette.profits.${figure.dataset.run}`;

let [symbol, points, news, profits, timer] = [null, [], [], [], null];
const marks = new Map();

const asPoint = ([second, time, state, last, bid, ask, auction, x, y, top_of_book]) => ({
  ...{ second, time: Date.parse(`${time}Z`) / 1000, state },
  ...{ last, bid, ask, auction, x, y, top_of_book },
});

// Nights are not on the axis, so a time is measured from the nearest point before it.
function secondAt(time) {
  const before = points.findLast((point) => point.time <= time) ?? points[0];
  return Math.min(before.second + time - before.time, points.at(-1).second);
}

function redraw() {
  timer ??= setTimeout(() => {
    timer = null;
    if (!points.length || !plot.clientWidth) return;
    const hidesTop = !!live.querySelector("[data-realistic]");
    const own = [...marks.values()].filter((mark) => mark.symbol === symbol);
    drawChart(plot.firstElementChild, {
      points,
      news,
      profits,
      names,
      limits: hidesTop ? ["x", "y"] : ["x", "y", "top_of_book"],
      marks: own.map((mark) => ({ ...mark, second: secondAt(mark.time) })),
      tick: ticks[watch?.selectedIndex ?? 0],
    });
  }, REDRAW_MS);
}

async function fetchPast(wanted) {
  const answer = await fetch(`${figure.dataset.past}?${new URLSearchParams({ symbol: wanted })}`);
  const past = await answer.json();
  if (wanted !== symbol) return;
  const earlier = past.points.map(asPoint).filter(({ second }) => second < points[0].second);
  points = [...earlier, ...points];
  news = [...new Map([...past.news, ...news])];
  redraw();
}

// The older half gives up every other point.
function append(list, entry, secondOf) {
  if (list.length && secondOf(list.at(-1)) >= secondOf(entry)) list.pop();
  list.push(entry);
  return list.length > MOST_POINTS ? list.filter((_, at) => at % 2 === 0 || at > MOST_POINTS / 2) : list;
}

function addPoint([pointSymbol, ...values]) {
  const point = asPoint(values);
  if (pointSymbol === symbol) {
    points = append(points, point, ({ second }) => second);
  } else {
    [symbol, points] = [pointSymbol, [point]];
    // Without its past, the chart starts from now.
    if (point.second > 0) fetchPast(symbol).catch(() => {});
  }
}

function addMarks(place) {
  for (const { textContent } of place.children) {
    const [serial, symbol, time, kind, price] = JSON.parse(textContent);
    marks.set(serial, { symbol, time: Date.parse(`${time}Z`) / 1000, kind, price });
  }
  for (const serial of [...marks.keys()].slice(0, -MOST_MARKS)) marks.delete(serial);
  place.replaceChildren();
}

// The server keeps no history of a profit, so this tab does.
function noteProfit() {
  const amount = Number(live.querySelector("#own-profit data")?.value ?? 0);
  if (!points.length || amount === (profits.at(-1)?.[1] ?? 0)) return;
  profits = append(profits, [points.at(-1).second, amount], ([second]) => second);
}
try {
  profits = JSON.parse(sessionStorage.getItem(PROFITS_KEPT_AS)) ?? [];
  addEventListener("pagehide", () => sessionStorage.setItem(PROFITS_KEPT_AS, JSON.stringify(profits)));
} catch {
  // A browser that refuses storage starts the line again with each page.
}

let latestNews = null;
function noteNews() {
  const text = words(document.querySelector("#news .news")?.lastChild);
  const stamp = words(document.querySelector("#news .news"));
  if (latestNews !== null && stamp !== latestNews && points.length) news.push([points.at(-1).second, text]);
  latestNews = stamp;
}

afterSwap((place) => {
  if (place.id === "chart-point") addPoint(JSON.parse(place.textContent));
  if (place.id === "chart-marks") addMarks(place);
  if (figure.contains(place)) redraw();
});
live.addEventListener("htmx:wsAfterMessage", () => {
  noteProfit();
  noteNews();
});
live.addEventListener("offline", () => (symbol = null)); // what is missed must be fetched
new ResizeObserver(redraw).observe(plot);
