import { expect, it } from "vitest";
import { Trace } from "./trace.js";

function folder(path: string) {
  return Object.freeze({
    child: (name: string) => folder(`${path}/${name}`),
    connect: async () => folder(path),
    path: () => path,
    echo: <T>(value: T) => value,
    hang: () => new Promise(() => {}),
    refuse: () => Promise.reject(new Error("No.")),
  });
}

function watched() {
  const trace = new Trace(["child", "connect"], Infinity);
  return { trace, root: trace.watch({ root: folder("") }).root };
}

it("records results and failures, also on the ports that calls give", async () => {
  const { trace, root } = watched();
  root.child("a").path();
  await expect((await root.connect()).refuse()).rejects.toThrow("No.");
  expect(trace.describe().split("\n")).toEqual([
    "calls:",
    '  root.child("a").path() → "/a"',
    "  root.connect() → connect1",
    "  connect1.refuse() → failed: Error: No.",
  ]);
});

it("keeps the last calls, and an earlier one that never answered", () => {
  const { trace, root } = watched();
  void root.hang();
  for (let i = 0; i < 100; i++) root.echo(i);
  const lines = trace.describe().split("\n");
  expect(lines.slice(0, 3)).toEqual(["calls (21 of 101):", "  root.hang() → (no answer)", "  root.echo(80) → 80"]);
});

it("passes values through as they are, and lets a port be spread", () => {
  const { root } = watched();
  const bytes = new Uint8Array(1);
  expect({ ...root }.echo(bytes)).toBe(bytes);
});

it("stops a rule that outlives its run, and throws only at one that keeps calling", async () => {
  const { trace, root } = watched();
  trace.halt();
  expect(await Promise.race([Promise.resolve(root.echo("answered")), Promise.resolve("unanswered")])).toBe(
    "unanswered",
  );
  expect(() => {
    for (;;) root.path();
  }).toThrow("ran out of time");
});
