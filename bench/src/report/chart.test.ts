import { expect, test } from "vitest";
import { chartOf } from "./chart.js";
import { barsByPort } from "./chart-bars.js";
import type { GroupResult } from "./tables.js";

function row(adapter: string, work: string, ratio: number, target?: number, more: object = {}): GroupResult {
  const [ours, other] = [
    { name: adapter, samples: [ratio] },
    { name: "peer", samples: [1] },
  ];
  return { group: "any", table: "peers", work, inFlight: 1, ours, other, target, ...more };
}

/** The bar and the target's mark of a chart with one row. The legend's come first. */
function drawn(ratio: number, target: number) {
  const svg = chartOf([row("fsStorage", "get", ratio, target)]);
  const [, x, width, kind] = [...svg.matchAll(/<rect x="(\d+)" y="\d+" width="(\d+)".*?class="(\w+)"/g)].at(-1) ?? [];
  const mark = [...svg.matchAll(/x2="(\d+)" y2="\d+" class="target"/g)].at(-1)?.[1];
  const tick = (label: string) => Number(svg.match(`x="(\\d+)" y="\\d+" class="faint middle">${label}<`)?.[1]);
  return { bar: { from: Number(x), to: Number(x) + Number(width), kind, mark: Number(mark) }, tick, svg };
}

test("bars are grouped by the port that the adapter's name ends in", () => {
  const adapters = ["memoryHttp", "brandNew", "realFileSystem", "fsStorage", "recordsOutbox", "s3Storage"];
  const groups = barsByPort(adapters.map((adapter) => row(adapter, "get", 1, 1)));
  expect([...groups].map(([port, bars]) => [port, ...bars.map(({ adapter }) => adapter)])).toEqual([
    ["Storage", "fsStorage", "s3Storage"],
    ["File system", "realFileSystem"],
    ["Outbox", "recordsOutbox"],
    ["HTTP", "memoryHttp"],
    ["Other", "brandNew"],
  ]);
});

test("a kind of work shows the row that does worst for its target, and only rows against a peer with a target", () => {
  const groups = barsByPort([
    row("fsStorage", "put, relaxed", 0.9, 0.8),
    row("fsStorage", "put, strict", 4, 5),
    row("fsStorage", "put, strict", 0.1),
    row("fsStorage", "get", 2, 1),
    row("fsStorage", "list", 1, 1, { table: "growth" }),
    row("fsStorage", "unwatched", 1, 1, { group: "watch" }),
  ]);
  expect(groups.get("Storage")).toMatchObject([
    { work: "put, strict", ratio: 4, target: 5 },
    { work: "get", ratio: 2 },
  ]);
});

test("a bar runs from 1× to its ratio on a log scale, and its target is marked", () => {
  const { bar, tick } = drawn(4, 2);
  expect(bar).toEqual({ from: tick("1×"), to: tick("4×"), kind: "met", mark: tick("2×") });
  expect(drawn(0.25, 0.5).bar).toEqual({ from: tick("1/4"), to: tick("1×"), kind: "missed", mark: tick("1/2") });
  expect(tick("4×") - tick("1×")).toBe(tick("1×") - tick("1/4"));
});

test("a ratio off the scale stops at its edge, and keeps its figure", () => {
  expect(drawn(128, 50).bar).toEqual(drawn(16, 16).bar);
  expect(drawn(128, 50).svg).toContain(">128×<");
});

test("names stay text", () => {
  expect(chartOf([row("fsStorage", "`<a>` & b", 1, 1)])).toContain(">&lt;a> &amp; b<");
});
