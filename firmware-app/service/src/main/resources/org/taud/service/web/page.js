// Asks taud for its state each second, and shows it.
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
const WEATHER = [["pressure_hpa", 2, " hPa"], ["temperature_c", 1, " °C"], ["humidity_pct", 1, " %"]];
const MAPPINGS = { fcula: "FCULa", pmf: "PMF", "marini-murray": "Marini-Murray", nmf: "Niell", vmf1: "VMF1", vmf3: "VMF3" };

const $ = (selector) => document.querySelector(selector);
const telescopes = new Map();
let span = "hour";
let historyDueMs = 0;
let last = null;

async function get(path) {
  const response = await fetch(`page/${path}`, { signal: AbortSignal.timeout(ANSWER_WITHIN_MS) });
  if (!response.ok) throw new Error(response.statusText);
  return response.json();
}

function showVerdict(verdict, reasons) {
  $("#verdict").className = verdict;
  fill($("#headline"), HEADLINES[verdict]);
  fill($("#reasons"), ...reasons.map(({ grade, text, subjects }) => element("li", grade, `${text} `, element("small", "", subjects.join(", ")))));
  document.title = `${last?.station ?? "taud"}: ${HEADLINES[verdict]}`;
}

/** Returns whether the card is shown. */
function card(section, message) {
  section.hidden = !message;
  if (message) badge(section.querySelector(".badge"), message.quality);
  return Boolean(message);
}

async function showHistory() {
  const wanted = span;
  const history = await get(wanted).catch(() => null);
  if (!history || wanted !== span) return;
  historyDueMs = last.loading ? 0 : performance.now() + HISTORY_EVERY_MS;
  document.querySelectorAll("#weather .plot").forEach((place, i) => plotWeather(place, history, WEATHER[i][0], WEATHER[i][2]));
}

function showWeather(meteo) {
  if (!card($("#weather"), meteo)) return;
  WEATHER.forEach(([field, decimals, unit]) => fill($(`#${field}`), fixed(meteo[field], decimals, unit)));
  if (performance.now() >= historyDueMs) showHistory();
}

/** The target's way from now on, and the message that it is from. */
function tracked(name, state) {
  const nowMs = Date.parse(state.time);
  const message = state.messages
    .filter(({ topic }) => topic === `telescope/${name}/prediction` || topic === `telescope/${name}/delay`)
    .map(({ payload }) => payload)
    .find(({ start, valid_until }) => Date.parse(start) <= nowMs && nowMs < Date.parse(valid_until));
  if (!message) return { way: [] };
  const seconds = Math.floor((nowMs - Date.parse(message.start)) / 1000);
  const size = message.interval_s ?? message.azimuth_deg.length;
  const at = (values, s) => (message.interval_s ? values.reduceRight((sum, c) => sum * s + c, 0) : values[s]);
  const way = Array.from({ length: size - seconds }, (_, i) => ({
    azimuthDeg: (at(message.azimuth_deg, seconds + i) + 360) % 360,
    elevationDeg: at(message.elevation_deg, seconds + i),
  }));
  return { way, message };
}

function showTelescope(name, target, t, state) {
  if (!telescopes.has(name)) {
    telescopes.set(name, $("#telescope").content.firstElementChild.cloneNode(true));
    $("#clock").before(telescopes.get(name));
  }
  const section = telescopes.get(name);
  if (!card(section, t)) return;
  fill(section.querySelector(".name"), `${name} `, element("small", "", t.wavelength_nm ? `${t.wavelength_nm} nm` : "radio"));
  const { way, message } = target ? tracked(name, state) : { way: [] };
  const [slant, share] = section.querySelectorAll("canvas");
  drawSlant(slant, t);
  fill(section.querySelector(".share"), drawShare(share, t, way) ? "The gradients’ share" : "No gradients in use");
  const { azimuthDeg, elevationDeg } = way[0] ?? {};
  const where = elevationDeg >= 0 ? ` at ${fixed(azimuthDeg, 1, "°")}, ${fixed(elevationDeg, 1, "°")}\u00a0up` : ", below the horizon";
    const ownReasons = (message?.reasons ?? []).filter((reason) => !t.reasons.includes(reason)).join("; ");
  list(section.querySelector("dl"), [
    ["Zenith delay", fixed(t.zenith_m, 4, " m")],
    ["Mapping", (MAPPINGS[t.mapping] ?? t.mapping) + (t.mapping_file ? `, from ${t.mapping_file}` : "")],
    ["Gradients from", t.gradients_file],
    ["Tracking", message ? `○ ${target}${where}` : (target ?? "nothing")],
    ["Slant there", elevationDeg >= 3 && t.zenith_m && fixed(symmetricM(t, elevationDeg) + gradientMm(t, azimuthDeg, elevationDeg) / 1000, 3, " m")],
    ["Its quality", ownReasons && badge(element("span", ""), message.quality, `${message.quality}: ${ownReasons}`)],
  ]);
}

function showClock(clock, stability, history) {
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
  plotOffset(offset, history);
  plotAllan(allan, stability ?? {});
}

function showInstruments(status, gnss) {
  const rows = Object.entries(status.instruments).map(([name, { state, problem, last_rejection, age_s, rejected }]) => [
    [name],
    [badge(element("span", ""), state === "ok" ? "ok" : "stale", state), element("small", "", problem ?? (state === "garbled" ? last_rejection : ""))],
    [age(age_s)],
    [`${rejected}`],
  ]);
  $("#instruments").hidden = false;
  $("#instruments table").hidden = rows.length === 0;
  fill($("#instruments tbody"), ...rows.map((cells) => element("tr", "", ...cells.map((cell) => element("td", "", ...cell)))));
  const { answered, refused, dropped } = status.requests;
  list($("#instruments dl"), [
    ["Receiver", gnss && (gnss.valid ? `has a fix, ${gnss.satellites ?? "—"} satellites` : "no fix")],
    ["Requests", `${answered} answered, ${refused} refused, ${dropped} dropped`],
    ["Journal", status.journal.problem ?? status.journal.state],
  ]);
}

function showEvents(events) {
  const grades = { info: "ok", warning: "suspect", error: "stale" };
  fill($("#events ol"), ...events.map(({ time, level, text }) => element(
    "li", "", element("time", "", utc(time).slice(5)), badge(element("span", ""), grades[level], ""), element("span", "", text))));
}

function show(state) {
  const topics = new Map(state.messages.map(({ topic, payload }) => [topic, payload]));
  fill($("#station"), state.station);
  fill($("#time"), `${utc(state.time)} UTC`);
  showVerdict(state.verdict, state.reasons);
  showEvents(state.events);
  const status = topics.get("status");
  if (!status) return;
  showWeather(topics.get("meteo"));
  Object.entries(status.telescopes).forEach(([name, { target }]) => showTelescope(name, target, topics.get(`telescope/${name}/troposphere`), state));
  showClock(topics.get("clock"), topics.get("clock/stability"), state.clock);
  showInstruments(status, topics.get("gnss"));
}

/** It is greyed before each drawing, so that a fault of its own cannot leave it looking live. */
async function refresh() {
  const state = await get("state").catch(() => null);
  setTimeout(refresh, 1000);
  // A restart may bring another configuration, or another version of this page.
  const shape = (of) => of?.messages.filter(({ topic }) => topic === "status").map(({ payload: s }) => [s.version, Object.keys(s.instruments), Object.keys(s.telescopes)]).join();
  if (shape(state) && shape(last) && shape(state) !== shape(last)) location.reload();
  document.body.classList.add("greyed");
  if (state) {
    last = state;
    show(state);
    document.body.classList.toggle("greyed", !state.advancing);
  } else {
    showVerdict("lost", last ? [{ grade: "lost", text: `The values below are from ${utc(last.time)} UTC.`, subjects: [] }] : []);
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
