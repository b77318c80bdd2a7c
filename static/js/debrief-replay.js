// The scrubber. The server finds and draws each moment: this only asks, one request at a time.
const form = document.getElementById("scrubber");
const moment = document.getElementById("moment");
const BEAT_MS = 250;

if (form) {
  const range = form.elements.at;
  const play = document.getElementById("play");
  const status = document.getElementById("replay-status");
  const shown = () => moment.firstElementChild.dataset;
  let wanted = null;
  let isAsking = false;
  let timer = null;

  function moveCursor() {
    const place = `${(100 * range.value) / range.max}%`;
    for (const end of ["x1", "x2"]) document.getElementById("cursor").setAttribute(end, place);
  }

  const standing = () => ({ symbol: form.elements.symbol.value, rule: shown().rule ?? "" });
  const here = () => (shown().shown ? { refusal: shown().shown } : { at: shown().second ?? 0 });

  // `where` is called when its turn comes, so that a second click starts from the first one's end.
  async function ask(where) {
    wanted = where;
    if (isAsking) return;
    isAsking = true;
    while (wanted) {
      const values = { ...standing(), ...wanted() };
      const before = moment.firstElementChild;
      wanted = null;
      await htmx.ajax("GET", form.dataset.momentUrl, { target: moment, values }).catch(() => {});
      if (moment.firstElementChild === before) {
        stop();
        status.textContent = status.dataset.failure;
      } else {
        if (!("at" in values) || values.go) range.value = shown().second;
        show();
      }
    }
    isAsking = false;
    if (!timer) remember();
  }

  function show() {
    moveCursor();
    range.setAttribute("aria-valuetext", shown().time ?? "");
    status.textContent = shown().notice ?? "";
  }

  // The address then leads back to this moment. Browsers limit how often it may change.
  let pending = null;
  function remember() {
    clearTimeout(pending);
    pending = setTimeout(() => {
      const query = Object.entries({ ...standing(), ...here() }).filter(([, value]) => value !== "");
      history.replaceState(null, "", `?${new URLSearchParams(query)}${location.hash}`);
    }, 400);
  }

  function seek(second) {
    range.value = second;
    moveCursor();
    ask(() => ({ at: range.value }));
  }

  function swapLabel() {
    [play.textContent, play.dataset.other] = [play.dataset.other, play.textContent];
  }

  function stop() {
    if (!timer) return;
    clearInterval(timer);
    timer = null;
    swapLabel();
    remember();
  }

  function start() {
    let second = range.value === range.max ? 0 : range.valueAsNumber;
    swapLabel();
    timer = setInterval(() => {
      second += (document.getElementById("pace").value * BEAT_MS) / 1000;
      if (Math.floor(second) !== range.valueAsNumber) seek(Math.floor(second));
      if (second >= range.max) stop();
    }, BEAT_MS);
  }

  play.addEventListener("click", () => (timer ? stop() : start()));

  range.addEventListener("input", () => {
    stop();
    seek(range.value);
  });

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    stop();
    if (event.submitter) ask(() => ({ ...here(), go: event.submitter.value }));
  });

  document.getElementById("replay").addEventListener("click", (event) => {
    const link = event.target.closest("[data-refusal], [data-at]");
    const plot = event.target.closest(".plot > svg");
    if ((!link && !plot) || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    stop();
    if (!link) {
      const { left, width } = plot.querySelector(".frame").getBoundingClientRect();
      return seek(Math.round((range.max * (event.clientX - left)) / width));
    }
    if (link.dataset.at) seek(link.dataset.at);
    else ask(() => ({ refusal: link.dataset.refusal }));
    moment.focus({ preventScroll: true });
    moment.scrollIntoView({ block: "nearest" });
  });

  show();
}
