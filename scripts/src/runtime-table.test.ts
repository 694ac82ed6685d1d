import { createReport, type TargetRun } from "@portwise/conformance/reports";
import { expect, it } from "vitest";
import { runtimeTable } from "./runtime-table.js";

function target(name: string, runtime: string, status: "passed" | "failed"): TargetRun {
  const rules = [{ id: "a/b", title: "B", status }];
  const certificate = { role: "clock", adapter: "systemClock", seed: 1, passed: status === "passed", rules };
  return { name, runtime, status: "finished", certificates: [certificate] };
}

const tableOf = (...targets: TargetRun[]) => runtimeTable(createReport({ suiteVersion: "1", seed: 1, targets }));

it("shows an adapter's worst result on each runtime, and names what failed", () => {
  const table = tableOf(
    target("memory@bun", "bun 1", "passed"),
    target("sqlite@bun", "bun 1", "failed"),
    target("memory@deno", "deno 2", "passed"),
  );
  expect(table).toContain("| clock | `systemClock` | 0/1, **1 failed** | 1/1 |");
  expect(table).toContain("- `systemClock` on bun 1 fails `a/b`.");
});

it("refuses the report of an ordinary run", () => {
  expect(() => tableOf(target("memory", "node 20", "passed"))).toThrow("--runtime all");
});
