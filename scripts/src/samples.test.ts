import { expect, it } from "vitest";
import { samplesOf } from "./samples.js";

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
