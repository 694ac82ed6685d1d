import { expect, it } from "vitest";
import { manualClock } from "../clock/index.js";
import { explore } from "../explore/index.js";
import { memoryPlatform } from "./index.js";

it("draws the same UUIDs from the same seed only", () => {
  const [a, again, b] = [1, 1, 2].map((seed) => memoryPlatform({ seed }).randomUuid());
  expect(a).toBe(again);
  expect(a).not.toBe(b);
});

it("poses as Deno on Windows", () => {
  const platform = memoryPlatform({ runtime: "deno", os: "windows", env: { Path: "C:\\" }, locale: "nb-no" });
  expect([platform.runtime.name, platform.env("PATH"), platform.locale()]).toEqual(["deno", "C:\\", "nb-NO"]);
  platform.simulate.denyEnv("path");
  expect(() => platform.env("PATH")).toThrow(expect.objectContaining({ code: "permission-denied" }));
});

it.each([
  ["node", ["interrupt"]],
  ["browser", ["end"]],
  ["workerd", []],
] as const)("shuts down as %s does", async (runtime, expected) => {
  const platform = memoryPlatform({ runtime });
  const reasons = [];
  platform.onShutdown(({ reason }) => reasons.push(reason));
  await platform.simulate.shutdown("interrupt");
  expect(reasons).toEqual(expected);
});

it("times hooks on its clock", async () => {
  const clock = manualClock();
  const platform = memoryPlatform({ clock, hookTimeoutMs: 3_600_000 });
  platform.onShutdown(() => new Promise(() => {}));
  const failure = platform.close().catch((error) => error.code);
  await clock.runUntilIdle();
  expect([await failure, clock.monotonic()]).toEqual(["timeout", 3_600_000]);
});

it.each([{ seed: 0.5 }, { runtime: "rhino" }, { timeZone: "Mars/Olympus" }, { env: { A: 1 } }, { hookTimeoutMs: 0 }])(
  "refuses %j",
  (options) => {
    expect(() => memoryPlatform(options)).toThrow(expect.objectContaining({ code: "invalid-argument" }));
  },
);

it("follows the seed of an explored world, beside its interaction", async () => {
  const drawn = [];
  const scenario = async ({ platform, interaction }) => {
    interaction.simulate.answer("name", platform.randomUuid());
    drawn.push(await interaction.text({ id: "name", message: "Name?" }));
  };
  for (const seed of [5, 5, 6]) await explore(scenario, { seed, runs: 1 });
  expect([drawn[0] === drawn[1], drawn[0] === drawn[2]]).toEqual([true, false]);
});
