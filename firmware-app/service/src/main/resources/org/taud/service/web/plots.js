// The plots against time, and the Allan deviation, with uPlot.
import { colour, fixed } from "./text.js";

const HEIGHT = 140;
const LINES = [["first", []], ["second", [7, 5]], ["third", [2, 4]]];
const plots = new Map();

const axis = (more) => ({
  stroke: () => colour("faint"),
  grid: { stroke: () => colour("rule"), width: 1 },
  ticks: { show: false },
  font: "11px system-ui, sans-serif",
  size: 24,
  ...more,
});

const timeAxis = () => axis({
  space: 75,
  incrs: [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440, 2880, 5760].map((minutes) => 60 * minutes),
  values: (plot, ticks, index, space, stepS) => ticks.map((s, i) => {
    const time = new Date(1000 * s).toISOString();
    return (stepS >= 86400 ? time.slice(5, 10) : time.slice(11, 16)) + (i === 0 ? " UTC" : "");
  }),
});

const valueAxis = (unit) => axis({
  size: 74,
  space: 26,
  values: (plot, ticks, index, space, step) => {
    const decimals = [0, 1, 2, 3].find((d) => Math.abs(step * 10 ** d - Math.round(step * 10 ** d)) < 1e-6) ?? 4;
    return ticks.map((value) => fixed(value, decimals, unit));
  },
});

const times = (steps) => Array.from({ length: steps.size }, (_, i) => steps.start_s + i * steps.step_s);

function draw(place, options, data) {
  if (!plots.has(place)) {
    const common = {
      width: place.clientWidth,
      height: HEIGHT,
      padding: [8, 22, 0, 0],
      cursor: { show: false },
      legend: { show: false },
      tzDate: (s) => uPlot.tzDate(new Date(1000 * s), "Etc/UTC"),
    };
    const plot = new uPlot({ ...common, ...options }, data, place);
    plots.set(place, plot);
    new ResizeObserver(() => plot.setSize({ width: place.clientWidth, height: HEIGHT })).observe(place);
  }
  plots.get(place).setData(data);
}

export const recolour = () => plots.forEach((plot) => plot.redraw(false, true));

export function plotWeather(place, history, valuesOf, unit) {
  const series = history.sensors.map((sensor, i) => {
    const [stroke, dash] = LINES[i % LINES.length];
    return { label: sensor.name, stroke: () => colour(stroke), dash, width: 1.6, points: { show: true, size: 3, filter: lonePoints } };
  });
  const legend = { show: series.length > 1, live: false, markers: { dash: (plot, i) => (i % LINES.length === 1 ? "solid" : "dashed") } };
  draw(place, { series: [{}, ...series], axes: [timeAxis(), valueAxis(unit)], legend }, [times(history), ...history.sensors.map(valuesOf)]);
}

/** A reading between two gaps has no line to show it. */
function lonePoints(plot, index) {
  const values = plot.data[index];
  return [...values.keys()].filter((i) => values[i] != null && values[i - 1] == null && values[i + 1] == null);
}

/** The scale follows the last ten steps and most of the rest, so that a pull-in does not flatten what came after. */
export function plotOffset(place, offsets) {
  const edge = (sign) => offsets.offset_ns.map((ns, i) => (ns == null ? null : ns + sign * offsets.uncertainty_ns[i]));
  const range = (plot) => {
    const [lows, highs] = [plot.data[2], plot.data[1]].map((values) => values.filter((ns) => ns != null));
    if (lows.length === 0) return [-1, 1];
    const low = Math.min([...lows].sort((a, b) => a - b)[lows.length >> 2], ...lows.slice(-10));
    const high = Math.max([...highs].sort((a, b) => b - a)[highs.length >> 2], ...highs.slice(-10));
    return [low - 0.2 * (high - low), high + 0.2 * (high - low)];
  };
  const from = Math.min(offsets.size - 60, Math.max(0, offsets.offset_ns.findIndex((ns) => ns != null)));
  const hidden = { points: { show: false } };
  draw(place, {
    series: [{}, { ...hidden, stroke: "transparent" }, { ...hidden, stroke: "transparent" }, { ...hidden, stroke: () => colour("first"), width: 1.6 }],
    bands: [{ series: [1, 2], fill: () => `${colour("first")}38` }],
    scales: { y: { range } },
    axes: [timeAxis(), valueAxis(" ns")],
  }, [times(offsets), edge(1), edge(-1), offsets.offset_ns].map((values) => values.slice(from)));
}

export function plotAllan(place, stability) {
  const known = [...(stability?.tau_s ?? []).keys()].filter((i) => stability.oadev[i] > 0);
  const decades = (fallback) => (plot, min, max) => (min == null ? fallback : [Math.floor(min), Math.floor(max) + 1]);
  const powers = (label) => ({ incrs: [1, 2, 4], space: 24, values: (plot, ticks) => ticks.map(label) });
  draw(place, {
    series: [{}, { stroke: () => colour("first"), width: 1.6, points: { show: true, size: 5, fill: () => colour("first") } }],
    scales: { x: { time: false, range: decades([0, 2]) }, y: { range: decades([-11, -8]) } },
    axes: [axis({ ...powers((n) => `${10 ** n} s`), space: 60 }), axis({ ...powers((n) => `1e${fixed(n, 0, "")}`), size: 52 })],
  }, [known.map((i) => Math.log10(stability.tau_s[i])), known.map((i) => Math.log10(stability.oadev[i]))]);
}
