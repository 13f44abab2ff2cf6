// Asks taud for its state each second, and shows it.
//
// In all the page's scripts, a variable that holds taud's JSON is named for its definition, such as `meteo` or `status`,
// and its fields are read with a dot. PageScriptsTest lists those names, and checks each field against its definition.
import { plotAllan, plotOffset, plotWeather, recolour } from "./plots.js";
import { drawShare, drawSlant, gradientMm, symmetricM } from "./sky.js";
import { age, badge, element, fill, fixed, list, ratio, signed, utc } from "./text.js";

const ANSWER_WITHIN_MS = 4000;
const HISTORY_EVERY_MS = 10000;
const HEADLINES = {
  ok: "All corrections can be trusted",
  notice: "The corrections are sound, but something needs care",
  suspect: "Suspect: a check has failed",
  stale: "Not all corrections are there",
  lost: "taud does not answer",
};
const WEATHER = [
  { id: "pressure_hpa", decimals: 2, unit: " hPa", present: (meteo) => meteo.pressure_hpa, past: (sensor) => sensor.pressure_hpa },
  { id: "temperature_c", decimals: 1, unit: " °C", present: (meteo) => meteo.temperature_c, past: (sensor) => sensor.temperature_c },
  { id: "humidity_pct", decimals: 1, unit: " %", present: (meteo) => meteo.humidity_pct, past: (sensor) => sensor.humidity_pct },
];
const MAPPINGS = { fcula: "FCULa", pmf: "PMF", "marini-murray": "Marini-Murray", nmf: "Niell", vmf1: "VMF1", vmf3: "VMF3" };

const $ = (selector) => document.querySelector(selector);
const telescopes = new Map();
let span = "hour";
let historyDueMs = 0;
let lastState = null;

async function get(path) {
  const response = await fetch(`page/${path}`, { signal: AbortSignal.timeout(ANSWER_WITHIN_MS) });
  if (!response.ok) throw new Error(response.statusText);
  return response.json();
}

/** The newest payloads on a topic. Only `delay` has several. */
const payloads = (state, path) => state.messages.filter((published) => published.topic === path).map((published) => published.payload);

function showVerdict(verdict, reasons) {
  $("#verdict").className = verdict;
  fill($("#headline"), HEADLINES[verdict]);
  fill($("#reasons"), ...reasons.map((reason) => element("li", reason.grade, `${reason.text} `, element("small", "", reason.subjects.join(", ")))));
  document.title = `${lastState?.station ?? "taud"}: ${HEADLINES[verdict]}`;
}

/** Returns whether the card is shown. */
function card(section, measurement) {
  section.hidden = !measurement;
  if (measurement) badge(section.querySelector(".badge"), measurement.quality);
  return Boolean(measurement);
}

async function showHistory() {
  const wanted = span;
  const history = await get(wanted).catch(() => null);
  if (!history || wanted !== span) return;
  historyDueMs = lastState.loading ? 0 : performance.now() + HISTORY_EVERY_MS;
  document.querySelectorAll("#weather .plot").forEach((place, i) => plotWeather(place, history, WEATHER[i].past, WEATHER[i].unit));
}

function showWeather(meteo) {
  if (!card($("#weather"), meteo)) return;
  WEATHER.forEach(({ id, decimals, unit, present }) => fill($(`#${id}`), fixed(present(meteo), decimals, unit)));
  if (performance.now() >= historyDueMs) showHistory();
}

/** Returns the target's way from now on, and the prediction or delay that it is taken from. */
function tracked(name, state) {
  const nowMs = Date.parse(state.time);
  const covers = (start, end) => Date.parse(start) <= nowMs && nowMs < Date.parse(end);
  const wayOf = (start, size, directionAt) => {
    const seconds = Math.floor((nowMs - Date.parse(start)) / 1000);
    return Array.from({ length: size - seconds }, (_, i) => directionAt(seconds + i))
      .map(([azimuthDeg, elevationDeg]) => ({ azimuthDeg: (azimuthDeg + 360) % 360, elevationDeg }));
  };
  const prediction = payloads(state, `telescope/${name}/prediction`).find((prediction) => covers(prediction.start, prediction.valid_until));
  if (prediction) {
    const row = (s) => [prediction.azimuth_deg[s], prediction.elevation_deg[s]];
    return { way: wayOf(prediction.start, prediction.azimuth_deg.length, row), measurement: prediction };
  }
  const delay = payloads(state, `telescope/${name}/delay`).find((delay) => covers(delay.start, delay.valid_until));
  if (delay) {
    const polynomials = (s) => [delay.azimuth_deg, delay.elevation_deg].map((values) => values.reduceRight((sum, c) => sum * s + c, 0));
    return { way: wayOf(delay.start, delay.interval_s, polynomials), measurement: delay };
  }
  return { way: [] };
}

function showTelescope(name, target, state) {
  const troposphere = payloads(state, `telescope/${name}/troposphere`)[0];
  if (!telescopes.has(name)) {
    telescopes.set(name, $("#telescope").content.firstElementChild.cloneNode(true));
    $("#clock").before(telescopes.get(name));
  }
  const section = telescopes.get(name);
  if (!card(section, troposphere)) return;
  fill(section.querySelector(".name"), `${name} `, element("small", "", troposphere.wavelength_nm ? `${troposphere.wavelength_nm} nm` : "radio"));
  const { way, measurement } = target ? tracked(name, state) : { way: [] };
  const [slant, share] = section.querySelectorAll("canvas");
  drawSlant(slant, troposphere);
  fill(section.querySelector(".share"), drawShare(share, troposphere, way) ? "The gradients’ share" : "No gradients in use");
  const { azimuthDeg, elevationDeg } = way[0] ?? {};
  const where = elevationDeg >= 0 ? ` at ${fixed(azimuthDeg, 1, "°")}, ${fixed(elevationDeg, 1, "°")}\u00a0up` : ", below the horizon";
  const ownReasons = (measurement?.reasons ?? []).filter((words) => !troposphere.reasons.includes(words)).join("; ");
  list(section.querySelector("dl"), [
    ["Zenith delay", fixed(troposphere.zenith_m, 4, " m")],
    ["Mapping", (MAPPINGS[troposphere.mapping] ?? troposphere.mapping) + (troposphere.mapping_file ? `, from ${troposphere.mapping_file}` : "")],
    ["Gradients from", troposphere.gradients_file],
    ["Tracking", measurement ? `○ ${target}${where}` : (target ?? "nothing")],
    ["Slant there", elevationDeg >= 3 && troposphere.zenith_m && fixed(symmetricM(troposphere, elevationDeg) + gradientMm(troposphere, azimuthDeg, elevationDeg) / 1000, 3, " m")],
    ["Its quality", ownReasons && badge(element("span", ""), measurement.quality, `${measurement.quality}: ${ownReasons}`)],
  ]);
}

function showClock(clock, stability, offsets) {
  if (!card($("#clock"), clock)) return;
  fill($("#offset"), clock.offset_ns == null ? "—" : `${signed(clock.offset_ns, 1, "")} ± ${fixed(clock.uncertainty_ns, 1, " ns")}`);
  list($("#clock dl"), [
    ["State", badge(element("span", ""), clock.state === "locked" ? "ok" : "suspect", clock.state)],
    ["Frequency", ratio(clock.frequency, 1)],
    ["Steering", clock.mode === "steer" ? ratio(clock.applied_steer) : `off; it would need ${ratio(clock.steer)}`],
    ["Relativistic rate", ratio(clock.relativity_rate, 4)],
    ["Relativistic offset", clock.relativity_since && `${signed(clock.relativity_offset_ns, 3, " ns")} since ${utc(clock.relativity_since)} UTC`],
  ]);
  const [offset, allan] = document.querySelectorAll("#clock .plot");
  plotOffset(offset, offsets);
  plotAllan(allan, stability);
}

function showInstruments(status, gnss) {
  const rows = Object.entries(status.instruments).map(([name, instrument]) => [
    [name],
    [
      badge(element("span", ""), instrument.state === "ok" ? "ok" : "stale", instrument.state),
      element("small", "", instrument.problem ?? (instrument.state === "garbled" ? instrument.last_rejection : "")),
    ],
    [age(instrument.age_s)],
    [`${instrument.rejected}`],
  ]);
  $("#instruments").hidden = false;
  $("#instruments table").hidden = rows.length === 0;
  fill($("#instruments tbody"), ...rows.map((cells) => element("tr", "", ...cells.map((cell) => element("td", "", ...cell)))));
  list($("#instruments dl"), [
    ["Receiver", gnss && (gnss.valid ? `has a fix, ${gnss.satellites ?? "—"} satellites` : "no fix")],
    ["Requests", `${status.requests.answered} answered, ${status.requests.refused} refused, ${status.requests.dropped} dropped`],
    ["Journal", status.journal.problem ?? status.journal.state],
  ]);
}

function showEvents(events) {
  const grades = { info: "ok", warning: "suspect", error: "stale" };
  fill($("#events ol"), ...events.map((event) => element(
    "li", "", element("time", "", utc(event.time).slice(5)), badge(element("span", ""), grades[event.level], ""), element("span", "", event.text))));
}

function show(state) {
  fill($("#station"), state.station);
  fill($("#time"), `${utc(state.time)} UTC`);
  showVerdict(state.verdict, state.reasons);
  showEvents(state.events);
  const status = payloads(state, "status")[0];
  if (!status) return;
  const meteo = payloads(state, "meteo")[0];
  const clock = payloads(state, "clock")[0];
  const stability = payloads(state, "clock/stability")[0];
  const gnss = payloads(state, "gnss")[0];
  showWeather(meteo);
  Object.entries(status.telescopes).forEach(([name, telescope]) => showTelescope(name, telescope.target, state));
  showClock(clock, stability, state.clock);
  showInstruments(status, gnss);
}

/** Returns a text that changes when a restart brings another configuration, or another version of this page. */
function shape(state) {
  const status = state && payloads(state, "status")[0];
  return status && [status.version, Object.keys(status.instruments), Object.keys(status.telescopes)].join();
}

/** The page is greyed before each drawing, so that a fault of the script cannot leave it looking live. */
async function refresh() {
  const state = await get("state").catch(() => null);
  setTimeout(refresh, 1000);
  if (shape(state) && shape(lastState) && shape(state) !== shape(lastState)) location.reload();
  document.body.classList.add("greyed");
  if (state) {
    lastState = state;
    show(state);
    document.body.classList.toggle("greyed", !state.advancing);
  } else {
    showVerdict("lost", lastState ? [{ grade: "lost", text: `The values below are from ${utc(lastState.time)} UTC.`, subjects: [] }] : []);
  }
}

const buttons = document.querySelectorAll("nav button");
buttons.forEach((button) => button.addEventListener("click", () => {
  span = button.value;
  buttons.forEach((each) => each.setAttribute("aria-pressed", each === button));
  showHistory();
}));
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", recolour);
refresh();
