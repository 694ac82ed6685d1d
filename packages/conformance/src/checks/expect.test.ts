import { runInNewContext } from "node:vm";
import { PortError } from "@portwise/ports";
import { describe, expect, it } from "vitest";
import { expectEqual, expectFailure, expectRejection, expectThat, expectThrow } from "./expect.js";

class Money {
  readonly #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

class Secret {
  readonly #text: string;
  constructor(text: string) {
    this.#text = text;
  }
  reveal() {
    return this.#text;
  }
}

function cycle(name: string) {
  const node: Record<string, unknown> = {};
  return Object.assign(node, { next: node, name });
}

describe("expectEqual", () => {
  it.each<[string, unknown, unknown]>([
    ["NaN", Number.NaN, Number.NaN],
    ["fields in another order", { a: 1, b: 2 }, { b: 2, a: 1 }],
    ["an object without a prototype", Object.create(null), {}],
    ["values of another realm", runInNewContext("({ a: [new Uint8Array(2)] })"), { a: [new Uint8Array(2)] }],
    ["a Buffer and its bytes", Buffer.from([1, 2]), Uint8Array.of(1, 2)],
    ["sets in another order", new Set([{ a: 1 }, 2]), new Set([2, { a: 1 }])],
    ["instances whose getters agree", new Money(5), new Money(5)],
    ["an instance and its getters' values", new Money(5), { cents: 5 }],
    ["cycles", cycle("a"), cycle("a")],
  ])("accepts %s", (_, actual, expected) => {
    expect(() => expectEqual(actual, expected)).not.toThrow();
  });

  it.each<[string, unknown, unknown, string]>([
    ["a number and its text", 1, "1", 'expected: "1"\nactual:   1'],
    ["null and undefined", null, undefined, "expected: undefined"],
    ["a nested field", [{ key: "a" }], [{ key: "b" }], 'at [0].key: expected "b", got "a"'],
    ["one byte", Uint8Array.of(1, 2), Uint8Array.of(1, 3), "at [1]: expected 3, got 2"],
    ["a trailing undefined", [1, undefined], [1], "at .length"],
    ["an extra undefined field", { a: undefined }, {}, "actual:   { a: undefined }"],
    ["maps", new Map([["a", 1]]), new Map([["a", 2]]), 'Map [["a", 2]]'],
    ["dates", new Date(1), new Date(2), "Date(2)"],
    ["look-alike text", "e\u0301", "\u00e9", '"e\\u0301"'],
    ["private fields behind getters", new Money(5), new Money(6), "at .cents: expected 6, got 5"],
    ["private fields that nothing shows", new Secret("a"), new Secret("b"), "<Secret>"],
    ["cycles", cycle("a"), cycle("b"), "at .name"],
  ])("tells apart %s", (_, actual, expected, message) => {
    expect(() => expectEqual(actual, expected)).toThrow(message);
  });
});

it("expectThat shows the condition and the value", () => {
  expect(() => expectThat(true, "a positive size", 1)).not.toThrow();
  expect(() => expectThat(false, "a positive size", -1)).toThrow("expected: a positive size\nactual:   -1");
});

describe("expectFailure", () => {
  const conflict = new PortError("conflict", "Taken.");
  const throwConflict = (): never => {
    throw conflict;
  };

  it("returns the error that has the code", async () => {
    expect(await expectFailure(Promise.reject(conflict), "conflict")).toBe(conflict);
  });

  it.each([
    ["it succeeded with 1", () => Promise.resolve(1)],
    ["PortError(full)", () => Promise.reject(new PortError("full", "Full."))],
    ["Error: Taken.", () => Promise.reject(Object.assign(new Error("Taken."), { code: "conflict" }))],
    ["a synchronous throw", throwConflict],
  ])("refuses with %s", async (actual, call) => {
    await expect(expectFailure(call, "conflict")).rejects.toThrow(`actual:   ${actual}`);
  });

  it("has a form for calls that are not async", () => {
    expect(() => expectThrow(throwConflict, "conflict")).not.toThrow();
    expect(() => expectThrow(throwConflict, "full")).toThrow("PortError(conflict)");
    expect(() => expectThrow(() => 1, "conflict")).toThrow("it returned 1");
  });
});

it("expectRejection wants the very same reason", async () => {
  const reason = new Error("Stop.");
  await expectRejection(Promise.reject(reason), reason);
  await expect(expectRejection(Promise.reject(new Error("Stop.")), reason)).rejects.toThrow("the very same");
});
