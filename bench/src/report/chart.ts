import { type Bar, barsByPort } from "./chart-bars.js";
import { type GroupResult, rounded } from "./tables.js";

const width = 900;
const lineHeight = 21;
const headerHeight = 74;
/** Where each column starts. The ratios are set against the right of theirs. */
const left = { adapter: 16, work: 146, against: 412, plot: 536, plotEnd: 828, ratio: width - 16 };
const ticks = [0.125, 0.25, 0.5, 1, 2, 4, 8];
/** A ratio beyond these is drawn at the edge, and its figure says the rest. */
const [least, most] = [1 / 16, 16];

// An image cannot know its page's theme, only the system's. With a background of its own, it is readable on either.
const style = `
svg { --paper: #ffffff; --ink: #1f2328; --faint: #59636e; --rule: #d8dee4; --met: #2f7ed8; --missed: #d9590b }
@media (prefers-color-scheme: dark) {
  svg { --paper: #161b22; --ink: #e6edf3; --faint: #9da7b1; --rule: #353c45; --met: #4f9cf0; --missed: #f5923e }
}
text { font: 12px system-ui, "Segoe UI", Helvetica, Arial, sans-serif; fill: var(--ink) }
.title { font-size: 15px; font-weight: 600 }
.port { font-size: 13px; font-weight: 600 }
.faint { fill: var(--faint) }
.middle { text-anchor: middle }
.end { text-anchor: end }
.paper { fill: var(--paper); stroke: var(--rule) }
.rule { stroke: var(--rule) }
.even { stroke: var(--faint) }
.target { stroke: var(--ink); stroke-width: 2 }
.met { fill: var(--met) }
.missed { fill: var(--missed) }
`;

function xOf(ratio: number): number {
  const share = Math.log(Math.min(Math.max(ratio, least), most) / least) / Math.log(most / least);
  return Math.round(left.plot + share * (left.plotEnd - left.plot));
}

function text(x: number, y: number, content: string, classes?: string): string {
  const escaped = content.replaceAll("`", "").replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y}"${classes ? ` class="${classes}"` : ""}>${escaped}</text>`;
}

function upright(x: number, top: number, bottom: number, kind: string): string {
  return `<line x1="${x}" y1="${top}" x2="${x}" y2="${bottom}" class="${kind}"/>`;
}

/** Each shape that stands on a line of text is placed by that text's baseline, `y`. */
function box(from: number, to: number, y: number, kind: string): string {
  return `<rect x="${Math.min(from, to)}" y="${y - 10}" width="${Math.max(Math.abs(to - from), 1)}" height="11" class="${kind}"/>`;
}

const targetMark = (x: number, y: number): string => upright(x, y - 13, y + 4, "target");

function shortened(label: string, room: number): string {
  const fits = Math.floor(room / 6.3);
  return label.length > fits ? `${label.slice(0, fits - 1).trimEnd()}…` : label;
}

function barLine(bar: Bar, y: number, namesAdapter: boolean): string {
  const { adapter, work, inFlight, against, ratio, target } = bar;
  const isMet = ratio >= target;
  return [
    namesAdapter ? text(left.adapter, y, adapter) : "",
    text(left.work, y, shortened(inFlight > 1 ? `${work}, ${inFlight} at once` : work, left.against - left.work)),
    text(left.against, y, shortened(against, left.plot - left.against), "faint"),
    box(xOf(1), xOf(ratio), y, isMet ? "met" : "missed"),
    targetMark(xOf(target), y),
    text(left.ratio, y, `${rounded(ratio)}×`, isMet ? "end" : "end missed"),
  ].join("");
}

function header(height: number): string[] {
  const [titleY, axisY] = [28, headerHeight - 12];
  return [
    text(left.adapter, titleY, "Portwise's speed, as a multiple of another's", "title"),
    text(left.adapter, titleY + 18, "Log scale. To the right of 1×, Portwise is faster.", "faint"),
    targetMark(left.plot + 18, titleY) + text(left.plot + 26, titleY, "target"),
    box(left.plot + 84, left.plot + 100, titleY, "met") + text(left.plot + 106, titleY, "met"),
    box(left.plot + 150, left.plot + 166, titleY, "missed") + text(left.plot + 172, titleY, "missed"),
    text(left.against, axisY, "Against", "faint"),
    ...ticks.map(
      (tick) =>
        text(xOf(tick), axisY, tick < 1 ? `1/${1 / tick}` : `${tick}×`, "faint middle") +
        upright(xOf(tick), axisY + 6, height - 10, tick === 1 ? "even" : "rule"),
    ),
  ];
}

/** The ratios against peers as an SVG document, with a bar from 1× to each ratio and a mark at its target. */
export function chartOf(results: readonly GroupResult[]): string {
  const lines: string[] = [];
  let y = headerHeight - 14;
  for (const [port, bars] of barsByPort(results)) {
    y += lineHeight + 6;
    lines.push(text(left.adapter, y, port, "port"));
    for (const [index, bar] of bars.entries()) {
      y += lineHeight;
      lines.push(barLine(bar, y, bar.adapter !== bars[index - 1]?.adapter));
    }
  }
  const height = y + lineHeight;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<style>${style}</style>`,
    `<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="6" class="paper"/>`,
    ...header(height),
    ...lines,
    "</svg>\n",
  ].join("\n");
}
