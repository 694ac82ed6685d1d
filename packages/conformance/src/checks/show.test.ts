import { PortError } from "@portwise/ports";
import { expect, it } from "vitest";
import { show } from "./show.js";

class Order {
  id = 7;
}

it.each<[unknown, string]>([
  [-0, "-0"],
  [2n, "2n"],
  [Symbol("a"), "Symbol(a)"],
  ["\ufeffa\n", '"\\ufeffa\\n"'],
  [{ "a-b": [1], close() {} }, '{ "a-b": [1] }'],
  [new Order(), "Order { id: 7 }"],
  [Uint8Array.of(0, 255), "<2 bytes: 00 ff>"],
  [new Blob([]), "<Blob>"],
  [new PortError("timeout", "Late.", { outcomeUnknown: true }), "PortError(timeout, outcome unknown): Late."],
  [Object.assign(new Error(), { message: undefined }), "Error: undefined"],
])("shows value %# as expected", (value, text) => {
  expect(show(value)).toBe(text);
});

it("stays short for large and cyclic values", () => {
  const cyclic: unknown[] = [];
  cyclic.push(cyclic, cyclic);
  for (const value of ["a".repeat(1e6), new Uint8Array(1e6), Array.from({ length: 1e5 }, String), cyclic])
    expect(show(value).length).toBeLessThan(1000);
});

it("runs no getter", () => {
  const guarded = {
    get secret() {
      throw new Error("Read.");
    },
  };
  expect(show(guarded)).toBe("{}");
});
