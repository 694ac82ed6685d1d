import { expect, it } from "vitest";
import { examplesOf, samplesOf } from "./samples.js";

it("finds each code block with its line and marks, and passes over other languages", () => {
  const page = [
    "# Title",
    "```sh",
    "ls",
    "```",
    "```ts",
    "a();",
    "```",
    "text",
    "```js no-run file=b.js",
    "b();",
    "```",
  ];
  expect(samplesOf(page.join("\n"))).toEqual([
    { line: 5, language: "ts", runs: true, file: undefined, code: "a();\n" },
    { line: 9, language: "js", runs: false, file: "b.js", code: "b();\n" },
  ]);
});

it("finds the examples in doc comments, with their lines in the source", () => {
  const source = [
    "/** Mail to shop@example.com. */",
    "interface Shop {",
    "  /**",
    "   * @example",
    "   * ```ts no-run",
    "   * if (a)",
    "   *   b();",
    "   *",
    "   * ```",
    "   */",
    "  open(): void;",
    "}",
  ];
  expect(examplesOf(source.join("\n"))).toEqual([
    { line: 5, language: "ts", runs: false, file: undefined, code: "if (a)\n  b();\n\n" },
  ]);
});
