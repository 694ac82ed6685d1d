import { expect, test } from "vitest";
import { withReport } from "./page.js";
import { cellsOf, type GroupResult, summaryOf, tablesOf } from "./tables.js";

const comparison = (target?: number): GroupResult => ({
  group: "memory",
  table: "peers",
  work: "put",
  inFlight: 1,
  ours: { name: "ours", samples: [100, 200, 900] },
  other: { name: "peer", samples: [100, 100, 100] },
  target,
});

test("a target is judged by the median of the rounds' ratios", () => {
  expect(cellsOf(comparison(2)).slice(-3)).toEqual(["2× (1.5–5.5)", "2×", "met"]);
  expect(cellsOf(comparison(2.1)).at(-1)).toBe("**missed**");
  expect(summaryOf([comparison(2), comparison(2.1), comparison()])).toBe("1 of 2 targets met.");
});

test("a rate of ours is stated once, however many it is compared with", () => {
  const table = tablesOf([comparison(2), comparison(3), { ...comparison(2), group: "sqlite" }]);
  expect(table.match(/200 ±/g)).toHaveLength(2);
  expect(table.match(/peer /g)).toHaveLength(3);
});

test("only the text between the markers is replaced", () => {
  const page = (report: string) => `before\n<!-- bench:start -->\n\n${report}\n\n<!-- bench:end -->\nafter\n`;
  expect(withReport(page("old"), "new")).toBe(page("new"));
  expect(() => withReport("no markers", "new")).toThrow("bench:start");
});
