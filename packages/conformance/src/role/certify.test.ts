import { describe, expect, it } from "vitest";
import { type CertifyOptions, certify, defineRole, expectEqual, type RuleDefinition } from "../index.js";

type Check<F> = RuleDefinition<F>["check"];

function roleOf<F>(checks: Record<string, Check<F>>) {
  const rules = Object.entries(checks).map(([id, check]) => ({ id, title: `Title of ${id}`, check }));
  return defineRole<F>({ name: "sample", rules });
}

async function resultOf<F>(setUp: () => F | Promise<F>, check: Check<F>, options?: CertifyOptions) {
  return (await certify(roleOf({ only: check }), { name: "subject", setUp }, options)).rules[0];
}

const never = () => new Promise<never>(() => {});
const harness = { name: "subject", setUp: () => ({}) };
const mixed = roleOf({
  good() {},
  bad: () => expectEqual(1, 2),
  optional: (_, context) => context.notRun("No such part."),
});

describe("certify", () => {
  it("gives each rule's result, in order and as it goes", async () => {
    const seen: unknown[] = [];
    const certificate = await certify(mixed, harness, { seed: 3, onResult: (result) => seen.push(result) });
    expect(certificate).toEqual({
      role: "sample",
      adapter: "subject",
      seed: 3,
      passed: false,
      rules: [
        { id: "good", title: "Title of good", status: "passed" },
        { id: "bad", title: "Title of bad", status: "failed", message: "expected: 2\nactual:   1" },
        { id: "optional", title: "Title of optional", status: "not-run", message: "No such part." },
      ],
    });
    expect(seen).toEqual(certificate.rules);
  });

  it("reports what a filter or bail leaves out as not run", async () => {
    const filtered = await certify(mixed, harness, { filter: ({ id }) => id === "good" });
    expect(filtered.rules.map(({ status }) => status)).toEqual(["passed", "not-run", "not-run"]);
    const bailed = await certify(mixed, harness, { bail: true });
    expect(bailed.rules[2]).toMatchObject({ status: "not-run", message: "An earlier rule failed." });
  });

  it("draws the same numbers for a rule from one seed, whichever other rules run", async () => {
    const draws = async (options: CertifyOptions) => {
      const drawn: number[] = [];
      const draw: Check<unknown> = (_, context) => void drawn.push(context.random());
      await certify(roleOf({ first: draw, second: draw }), harness, options);
      return drawn;
    };
    const both = await draws({ seed: 1 });
    expect(await draws({ seed: 1, filter: ({ id }) => id === "second" })).toEqual([both[1]]);
    expect(await draws({ seed: 2 })).not.toEqual(both);
  });

  it("cleans up after a failure: deferred work backwards, then the role, then the fixture", async () => {
    const steps: string[] = [];
    const role = roleOf({
      only(_, context) {
        context.defer(() => steps.push("first"));
        context.defer(() => steps.push("second"));
        throw new Error("Broken.");
      },
    });
    const setUp = () => ({ tearDown: () => steps.push("tearDown") });
    await certify({ ...role, release: () => void steps.push("release") }, { name: "subject", setUp });
    expect(steps).toEqual(["second", "first", "release", "tearDown"]);
  });

  it("fails a rule whose set-up or tear-down fails", async () => {
    const refuse = () => Promise.reject(new Error("No disk.", { cause: "ENOSPC" }));
    const setUp = await resultOf(refuse, () => {});
    expect(setUp?.message).toBe(
      'The harness\'s setUp failed.\nexpected: no error\nactual:   Error: No disk.\ncause:    "ENOSPC"',
    );
    const tearDown = await resultOf(
      () => ({ tearDown: refuse }),
      () => {},
    );
    expect(tearDown).toMatchObject({ status: "failed", message: expect.stringMatching(/^Cleaning up failed/) });
  });

  it("says so when the fixture is not of the role's shape", async () => {
    const check: Check<{ queue: string[] }> = ({ queue }) => void queue.push("a");
    expect((await resultOf(() => ({}) as never, check))?.message).toContain("The fixture has no queue.");
    expect((await resultOf(() => undefined as never, check))?.message).toContain("setUp returned nothing");
  });

  it.each([
    ["must be a role", () => certify(harness as never, harness)],
    ["A harness is", () => certify(mixed, { name: "subject" } as never)],
    ["whole number", () => certify(mixed, harness, { seed: 0.5 })],
    ["above zero", () => certify(mixed, harness, { timeoutMs: Number.NaN })],
  ])("refuses bad arguments: %s", async (message, call) => {
    await expect(call()).rejects.toMatchObject({ code: "invalid-argument", message: expect.stringContaining(message) });
  });
});

describe("timeouts", () => {
  const setUp = () => ({ port: { hang: never, answer: async () => 1 } });
  type Fixture = ReturnType<typeof setUp>;

  it("fail a rule that hangs, name the call, and go on", async () => {
    const role = roleOf<Fixture>({ hangs: ({ port }) => port.hang(), next() {} });
    const { rules } = await certify(role, { name: "subject", setUp }, { timeoutMs: 200 });
    expect(rules[0]?.message).toBe(
      "The rule timed out: no call finished for 200 ms.\ncalls:\n  port.hang() → (no answer)",
    );
    expect(rules[1]?.status).toBe("passed");
  });

  it("end a chain of calls that never lets a timer fire", async () => {
    const endless: Check<Fixture> = async ({ port }) => {
      for (;;) await port.answer();
    };
    expect((await resultOf(setUp, endless, { timeoutMs: 5 }))?.message).toContain("timed out");
  });

  it("end an update that retries for ever and never lets a timer fire", async () => {
    const port = {
      async update(change: () => unknown) {
        for (;;) await change();
      },
    };
    const role = roleOf<{ port: typeof port }>({ spins: (fixture) => fixture.port.update(() => "new") });
    const { rules } = await certify(role, { name: "subject", setUp: () => ({ port }) }, { timeoutMs: 20 });
    expect(rules[0]?.message).toContain("timed out");
  });

  it("cover set-up and tear-down", async () => {
    const options = { timeoutMs: 20 };
    expect((await resultOf(never, () => {}, options))?.message).toContain("setUp timed out");
    const stuck = () => ({ tearDown: never });
    expect((await resultOf(stuck, () => {}, options))?.message).toContain("Cleaning up timed out");
  });

  it("give way to a rule's own longer limit", async () => {
    const check = () => new Promise<void>((resolve) => setTimeout(resolve, 50));
    const role = defineRole({ name: "sample", rules: [{ id: "slow", title: "Slow", timeoutMs: 60_000, check }] });
    expect((await certify(role, harness, { timeoutMs: 1 })).passed).toBe(true);
  });
});
