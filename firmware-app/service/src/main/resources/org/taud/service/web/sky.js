// The sky above a telescope: north up, east right, the zenith in the middle and the horizon at the rim.
import { colour, fixed, signed } from "./text.js";

const MIN_ELEVATION_DEG = 10;
const RAD = Math.PI / 180;

const mapping = (sin, a, b, c) => (1 + a / (1 + b / (1 + c))) / (sin + a / (sin + b / (sin + c)));

/** Returns the slant without the gradients, from a troposphere message. */
export function symmetricM(troposphere, elevationDeg) {
  const sin = Math.sin(elevationDeg * RAD);
  if (troposphere.wavelength_nm) return troposphere.zenith_m * mapping(sin, troposphere.a1, troposphere.a2, troposphere.a3);
  const height = ((1 / sin - mapping(sin, 2.53e-5, 5.49e-3, 1.14e-3)) * troposphere.mapping_height_m) / 1000;
  return troposphere.zhd_m * (mapping(sin, troposphere.ah, troposphere.bh, troposphere.ch) + height)
    + troposphere.zwd_m * mapping(sin, troposphere.aw, troposphere.bw, troposphere.cw);
}

export function gradientMm(troposphere, azimuthDeg, elevationDeg) {
  const [north, east] = [Math.cos(azimuthDeg * RAD), Math.sin(azimuthDeg * RAD)];
  const [sin, cos] = [Math.sin(elevationDeg * RAD), Math.cos(elevationDeg * RAD)];
  const sum = troposphere.gn_mm * north + troposphere.ge_mm * east
    + troposphere.gnn_mm * north ** 2 + troposphere.gne_mm * north * east + troposphere.gee_mm * east ** 2;
  return (sum * cos) / (sin ** 2 + 0.0032 * cos);
}

class Disc {
  constructor(canvas) {
    const size = canvas.clientWidth;
    canvas.width = canvas.height = Math.round(size * devicePixelRatio);
    this.radius = size / 2 - 14;
    this.pen = canvas.getContext("2d");
    this.pen.scale(devicePixelRatio, devicePixelRatio);
    this.pen.translate(size / 2, size / 2);
    Object.assign(this.pen, { font: "11px system-ui, sans-serif", textAlign: "center", textBaseline: "middle", lineJoin: "round" });
  }

  reach(elevationDeg) {
    return Math.max(0, this.radius * (1 - elevationDeg / 90));
  }

  at(azimuthDeg, elevationDeg) {
    return [this.reach(elevationDeg) * Math.sin(azimuthDeg * RAD), -this.reach(elevationDeg) * Math.cos(azimuthDeg * RAD)];
  }

  /** The shade is from -1 to 1. */
  paint(shadeAt, stepDeg) {
    const [positive, negative] = [colour("first"), colour("second")];
    for (let elevation = MIN_ELEVATION_DEG; elevation < 90; elevation += 5) {
      for (let azimuth = 0; azimuth < 360; azimuth += stepDeg) {
        const shade = shadeAt(azimuth + stepDeg / 2, elevation + 2.5);
        const [from, to] = [(azimuth - 90) * RAD, (azimuth + stepDeg - 90) * RAD];
        Object.assign(this.pen, { fillStyle: shade < 0 ? negative : positive, globalAlpha: 0.85 * Math.min(1, Math.abs(shade)) });
        this.pen.beginPath();
        this.pen.arc(0, 0, this.reach(elevation), from, to);
        this.pen.arc(0, 0, this.reach(elevation + 5), to, from, true);
        this.pen.fill();
      }
    }
    this.pen.globalAlpha = 1;
  }

  grid() {
    Object.assign(this.pen, { strokeStyle: colour("faint"), lineWidth: 0.5 });
    for (const elevation of [0, 30, 60]) {
      this.pen.beginPath();
      this.pen.arc(0, 0, this.reach(elevation), 0, 2 * Math.PI);
      this.pen.stroke();
    }
    [..."NESW"].forEach((name, i) => this.label(name, this.at(90 * i, (-90 * 8) / this.radius), "faint"));
  }

  label(text, [x, y], ink = "ink") {
    const inside = Math.max(0, this.radius + 13 - this.pen.measureText(text).width / 2);
    Object.assign(this.pen, { strokeStyle: colour("card"), fillStyle: colour(ink), lineWidth: 3 });
    this.pen.strokeText(text, Math.max(-inside, Math.min(inside, x)), y);
    this.pen.fillText(text, Math.max(-inside, Math.min(inside, x)), y);
  }

  /** Draws a ring where the target is now, and a line along its way. */
  track(way) {
    if (!(way[0]?.elevationDeg >= 0)) return;
    const points = way.filter((point) => point.elevationDeg >= 0).map((point) => this.at(point.azimuthDeg, point.elevationDeg));
    Object.assign(this.pen, { strokeStyle: colour("ink"), lineWidth: 2 });
    this.pen.beginPath();
    points.forEach((point) => this.pen.lineTo(...point));
    this.pen.stroke();
    this.pen.beginPath();
    this.pen.arc(...points[0], 5, 0, 2 * Math.PI);
    this.pen.stroke();
  }
}

export function drawSlant(canvas, troposphere) {
  const disc = new Disc(canvas);
  const isKnown = troposphere.zenith_m != null;
  if (isKnown) disc.paint((azimuth, elevation) => symmetricM(troposphere, elevation) / symmetricM(troposphere, MIN_ELEVATION_DEG), 360);
  disc.grid();
  for (const elevation of isKnown ? [MIN_ELEVATION_DEG, 30, 60, 90] : []) {
    disc.label(`${elevation}°  ${fixed(symmetricM(troposphere, elevation), 2, " m")}`, disc.at(elevation === 30 ? 180 : 0, elevation));
  }
}

/** Returns whether there are gradients. */
export function drawShare(canvas, troposphere, way) {
  const disc = new Disc(canvas);
  const rim = Array.from({ length: 180 }, (_, i) => [2 * i, gradientMm(troposphere, 2 * i, MIN_ELEVATION_DEG)]).sort((a, b) => a[1] - b[1]);
  const extremes = [rim[0], rim.at(-1)];
  const largestMm = Math.max(...extremes.map(([, mm]) => Math.abs(mm)));
  if (largestMm > 0) disc.paint((azimuth, elevation) => (1.5 * gradientMm(troposphere, azimuth, elevation)) / largestMm, 10);
  disc.grid();
  if (largestMm > 0) extremes.forEach(([azimuth, mm]) => disc.label(signed(mm, 1, " mm"), disc.at(azimuth, MIN_ELEVATION_DEG + 4)));
  disc.track(way);
  return largestMm > 0;
}
