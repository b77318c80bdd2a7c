// Draws the live chart in an SVG element, in pixels, with the debrief chart's classes.
const LEAST_TICKS = 14;
const LEAST_SECONDS = 60;
// A band comes into view if the scale is then at most so many times as tall as the price's moves.
const WORTH_ZOOMING_OUT = { top_of_book: 6, y: 3, x: 2 };
const ROUND_SECONDS = [15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 86_400];
const SHAPES = {
  buy: "M0-7l7 12h-14z",
  sell: "M0 7l7-12h-14z",
  refused: "M-7-4l3-3 4 4 4-4 3 3-4 4 4 4-3 3-4-4-4 4-3-3 4-4z",
};
const locale = `${document.documentElement.lang}-CA`;

function node(name, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  made.append(...children);
  return made;
}

// Fitted to the price first. A stray order, outside Y or X, has no bearing on it.
function priceRange({ points, limits, tick }) {
  const prices = points.flatMap((point) => {
    const [low, high] = point.y ?? point.x ?? [-Infinity, Infinity];
    const quoted = [point.bid, point.ask].filter((price) => price >= low && price <= high);
    return [point.last, point.auction, ...quoted].filter((price) => price !== null);
  });
  if (!prices.length) prices.push(...(points.at(-1).y ?? points.at(-1).x ?? [0]));
  let [low, high] = [Math.min(...prices), Math.max(...prices)];
  const spare = Math.max(LEAST_TICKS * tick - (high - low), 0) / 2;
  [low, high] = [low - spare, high + spare];
  const moves = high - low;
  for (const limit of limits.toReversed()) {
    const bounds = points.flatMap((point) => point[limit] ?? []);
    const wider = [Math.min(low, ...bounds), Math.max(high, ...bounds)];
    if (wider[1] - wider[0] <= WORTH_ZOOMING_OUT[limit] * moves) [low, high] = wider;
  }
  const margin = (high - low) * 0.08;
  const floor = points.at(-1).x?.[0] >= 0 && Math.min(...prices) >= 0 ? 0 : -Infinity;
  return [Math.max(low - margin, floor), high + margin];
}

// The middle is to scale. Each band that lies beyond it gets a narrow strip at either end, so that
// the price is always seen inside all its bands.
function priceScale(data, top, bottom, em) {
  const [low, high] = priceRange(data);
  const bounds = data.limits.flatMap((limit) => data.points.at(-1)[limit] ?? []);
  const above = bounds.filter((price) => price > high).sort((a, b) => a - b);
  const below = bounds.filter((price) => price < low).sort((a, b) => b - a);
  const strip = Math.min(1.5 * em, (bottom - top) / (2 * (above.length + below.length + 1)));
  const [from, to] = [top + strip * (above.length + 0.5), bottom - strip * (below.length + 0.5)];
  const stops = [
    ...above.map((price, at) => [price, from - strip * (at + 1)]).reverse(),
    [high, from],
    [low, to],
    ...below.map((price, at) => [price, to + strip * (at + 1)]),
  ];
  const y = (price) => {
    const next = stops.findIndex(([stop]) => stop <= price);
    if (next < 0) return bottom;
    if (next === 0) return price === stops[0][0] ? stops[0][1] : top;
    const [[upper, upperY], [lower, lowerY]] = [stops[next - 1], stops[next]];
    return Math.round(lowerY + ((price - lower) / (upper - lower)) * (upperY - lowerY));
  };
  return { y, low, high, from, to };
}

// The stretches of points over which `valueOf` gives a value, each with where it ends.
function runs(points, valueOf, endSecond, splits = () => false) {
  const found = [];
  let run = null;
  for (const point of points) {
    const value = valueOf(point);
    if (run && (value === null || splits(run.steps[0][1], value))) [run.end, run] = [point.second, null];
    if (value === null) continue;
    if (!run) found.push((run = { steps: [], end: endSecond }));
    if (run.steps.at(-1)?.[1] !== value) run.steps.push([point.second, value]);
  }
  return found;
}

const corners = ({ steps, end }, x, y) =>
  steps.flatMap(([second, value], at) => [second, steps[at + 1]?.[0] ?? end].map((s) => `${x(s)} ${y(value)}`));

function bands({ points, limits, names }, { x, y, right, end, em, spell }) {
  const [areas, edges, tags] = [[], [], []];
  const named = points.at(-1).last === null ? [] : [-2, 2].map((edge) => y(points.at(-1).last) + edge);
  for (const limit of limits) {
    const sides = [0, 1].map((side) =>
      runs(points, (point) => point[limit]?.[side] ?? null, end).map((run) => corners(run, x, y)),
    );
    const outline = sides[0].map((low, at) => `M${sides[1][at].join("L")}L${low.toReversed().join("L")}Z`);
    areas.push(node("path", { class: `band ${limit}`, d: outline.join("") }));
    edges.push(node("path", { class: `bound ${limit}`, d: sides.flat().map((run) => `M${run.join("L")}`).join("") }));
    for (const price of points.at(-1)[limit] ?? []) {
      if (named.some((other) => Math.abs(other - y(price)) < em)) continue;
      named.push(y(price));
      const place = { class: `tag ${limit}`, y: y(price), dy: "0.35em" };
      tags.push(node("text", { ...place, x: right + 0.4 * em }, spell(price)));
      tags.push(node("text", { ...place, x: right - 0.4 * em, "text-anchor": "end" }, names[limit] ?? limit.toUpperCase()));
    }
  }
  return { areas, edges, tags };
}

function grid({ points, limits, tick }, { x, y, low, high, from, to, right, bottom, start, end, em, spell }) {
  const most = Math.max((to - from) / (3.2 * em), 1);
  let step = Number(tick);
  for (let at = 0; (high - low) / step > most; at++) step *= [2, 2.5, 2][at % 3];
  const latest = points.at(-1);
  const taken = [latest.last ?? [], ...limits.map((limit) => latest[limit] ?? [])].flat().map(y);
  const prices = [];
  for (let price = Math.ceil(low / step) * step; price <= high; price += step) {
    prices.push(node("line", { x2: right, y1: y(price), y2: y(price) }));
    if (taken.some((other) => Math.abs(other - y(price)) < 1.2 * em)) continue;
    prices.push(node("text", { x: right + 0.4 * em, y: y(price), dy: "0.35em" }, spell(price)));
  }
  const every = ROUND_SECONDS.find((seconds) => x(start + seconds) > 6 * em) ?? end - start;
  const times = [];
  for (let second = Math.ceil((start + 1) / every) * every; second <= end; second += every) {
    const before = points.findLast((point) => point.second <= second);
    const clock = new Date(1000 * (before.time + second - before.second)).toISOString();
    times.push(node("line", { x1: x(second), x2: x(second), y2: bottom }));
    if (x(second) < 2 * em) continue;
    times.push(node("text", { x: x(second), y: bottom + 1.2 * em }, clock.slice(11, every < 60 ? 19 : 16)));
  }
  return [node("g", { class: "prices" }, ...prices), node("g", { class: "times" }, ...times)];
}

function halts({ points, names }, { x, bottom, end, em }) {
  const stopped = runs(points, ({ state }) => (state === "continuous" ? null : state), end, (a, b) => a !== b);
  return stopped.map(({ steps: [[second, state]], end: until }) => {
    const [left, width] = [x(second), x(until) - x(second)];
    const name = names.states[state];
    return node(
      "g",
      { class: `shade ${state}` },
      node("rect", { x: left, width, height: bottom }, node("title", {}, name)),
      width > 0.55 * em * name.length ? node("text", { x: left + 4, y: bottom / 3 }, name) : "",
    );
  });
}

function profit({ profits, names }, { x, right, start, end, em }, top, bottom) {
  const amounts = [0, ...profits.map(([, amount]) => amount)];
  const [low, high] = [Math.min(...amounts), Math.max(...amounts)];
  const y = (amount) => Math.round(bottom - ((amount - low) / (high - low || 1)) * Math.max(bottom - top - 1.4 * em, em));
  const area = (name, keep) => {
    const steps = [[start, 0], ...profits.map(([second, amount]) => [second, keep(amount, 0)])];
    return node("path", { class: name, d: `M${corners({ steps, end }, x, y).join("L")}V${y(0)}` });
  };
  const latest = amounts.at(-1).toLocaleString(locale, { style: "currency", currency: "CAD", maximumFractionDigits: 0, signDisplay: "exceptZero" });
  return node(
    "g",
    { class: "profit" },
    high > 0 ? area("gain", Math.max) : "",
    low < 0 ? area("loss", Math.min) : "",
    node("line", { x2: right, y1: y(0), y2: y(0) }),
    node("text", { x: 4, y: top + em }, names.profit),
    node("text", { x: right, y: top + em, "text-anchor": "end" }, latest.replace("-", "−")),
    node("text", { class: "zero", x: right + 0.4 * em, y: Math.min(y(0) + 0.35 * em, bottom) }, "0"),
  );
}

export function drawChart(svg, data) {
  const { points, news, marks, profits, tick } = data;
  const { clientWidth: width, clientHeight: height } = svg.parentElement;
  const em = parseFloat(getComputedStyle(svg).fontSize);
  const digits = tick.split(".")[1]?.length ?? 0;
  const format = new Intl.NumberFormat(locale, { minimumFractionDigits: digits, maximumFractionDigits: digits });
  const spell = (price) => format.format(price).replace("-", "−");
  const latest = points.at(-1);
  const [start, end] = [points[0].second, latest.second + 1];
  const right = width - Math.max(0.62 * spell(latest.x?.[1] ?? latest.last ?? 0).length + 1, 4.6) * em;
  const profitHeight = profits.length && height > 12 * em ? height / 6 : 0;
  const bottom = height - profitHeight - 1.7 * em;
  const span = Math.max(end - start, LEAST_SECONDS) * 1.1;
  const x = (second) => (second > start ? Math.round(em / 2 + ((second - start) / span) * (right - em / 2)) : 0);
  const scale = { x, right, bottom, start, end, em, spell, ...priceScale(data, 0.5 * em, bottom, em) };
  const { y } = scale;

  const { areas, edges, tags } = bands(data, { ...scale, end: start + span });
  const traces = ["bid", "ask", "auction", "last"].map((name) => {
    const lines = runs(points, (point) => point[name], end).map((run) => `M${corners(run, x, y).join("L")}`);
    return node("path", { class: name, d: lines.join("") });
  });
  const flags = news.map(([second, text]) =>
    node("g", { class: "flag" }, node("title", {}, text), node("line", { x1: x(second), x2: x(second), y2: bottom }), node("text", { x: x(second), y: bottom }, "◆")),
  );
  const own = marks.map(({ second, kind, price }) =>
    node("path", { class: `mark ${kind}`, d: SHAPES[kind], transform: `translate(${x(second)} ${price === null ? bottom : y(price)}) scale(${em / 13})` }),
  );
  const now = latest.last === null ? "" : node(
    "g",
    { class: "now" },
    node("rect", { x: right + 1, y: y(latest.last) - 0.75 * em, width: width - right - 1, height: 1.5 * em, rx: 3 }),
    node("text", { x: right + 0.4 * em, y: y(latest.last), dy: "0.35em" }, spell(latest.last)),
  );
  svg.replaceChildren(
    node("g", { class: "traces" }, ...areas),
    ...halts(data, scale),
    ...grid(data, scale),
    node("g", { class: "traces" }, ...edges, ...traces),
    ...flags,
    ...tags,
    now,
    ...own,
    profitHeight ? profit(data, scale, height - profitHeight, height - 2) : "",
  );
}
