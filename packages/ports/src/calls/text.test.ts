import fc from "fast-check";
import { expect, it } from "vitest";
import { compareUtf8, utf8Length } from "./text.js";

const text = fc.string({
  unit: fc.constantFrom(
    "a",
    "\u007f",
    "\u0080",
    "\u07ff",
    "\u0800",
    "\ud7ff",
    "\ue000",
    "\uffff",
    "\u{10000}",
    "\u{10ffff}",
  ),
  maxLength: 4,
});

it("orders and measures text as its UTF-8 bytes do", () => {
  fc.assert(
    fc.property(text, text, (a, b) => {
      expect(Math.sign(compareUtf8(a, b))).toBe(Buffer.compare(Buffer.from(a), Buffer.from(b)));
      expect(utf8Length(a)).toBe(Buffer.byteLength(a));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

it.each(["", "\u007f", "\u0080", "€", "😀"])("measures a long text that has %j after much ASCII", (middle) => {
  const long = `${"a".repeat(200)}${middle}b${middle}`;
  expect(utf8Length(long)).toBe(Buffer.byteLength(long));
});
