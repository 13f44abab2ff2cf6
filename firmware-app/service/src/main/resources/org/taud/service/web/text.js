// Turns values into words and elements. Strings only ever become text nodes.

export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** Leaves alone what has not changed, so that it can be selected, and is not read aloud again. */
export function fill(parent, ...children) {
  const next = parent.cloneNode(false);
  next.append(...children);
  if (!next.isEqualNode(parent)) parent.replaceChildren(...next.childNodes);
}

/** Rows without a value are left out. */
export function list(dl, rows) {
  fill(dl, ...rows.filter(([, value]) => value).flatMap(([name, value]) => [element("dt", "", name), element("dd", "", value)]));
}

export function badge(span, grade, word = grade) {
  span.className = `badge ${grade}`;
  fill(span, word);
  return span;
}

const minus = (text) => text.replaceAll("-", "−");
export const fixed = (value, decimals, unit) => (value == null ? "—" : minus(Number(value.toFixed(decimals)).toFixed(decimals)) + unit);
export const signed = (value, decimals, unit) => (value > 0 ? "+" : "") + fixed(value, decimals, unit);
export const ratio = (value, decimals = 2) => (value == null ? "—" : (value > 0 ? "+" : "") + minus(value.toExponential(decimals)));
export const utc = (time) => time.slice(0, 19).replace("T", " ");
export const colour = (name) => getComputedStyle(document.body).getPropertyValue(`--${name}`).trim();

export function age(seconds) {
  if (seconds == null) return "never";
  const [size, unit] = [[86400, "d"], [3600, "h"], [60, "min"]].find(([each]) => seconds >= 2 * each) ?? [1, "s"];
  return `${Math.round(seconds / size)} ${unit} ago`;
}
