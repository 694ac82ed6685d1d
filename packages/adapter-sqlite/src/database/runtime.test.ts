import { expect, it } from "vitest";
import { checkRuntime, libraryVersion } from "./runtime.js";

it("refuses only better-sqlite3 13 on Node 20", () => {
  expect(() => checkRuntime("20.20.2", "13.2.0")).toThrow(expect.objectContaining({ code: "unsupported" }));
  expect(() => checkRuntime("20.20.2", "12.11.1")).not.toThrow();
  expect(() => checkRuntime("22.0.0", "13.2.0")).not.toThrow();
  expect(() => checkRuntime("20.20.2", undefined)).not.toThrow();
});

it("finds the installed version", () => {
  expect(libraryVersion()).toMatch(/^1[23]\./);
});
