import { expect, it } from "vitest";
import { Glob } from "./glob.js";

function matches(glob: string, path: string): boolean {
  const names = path.split("/");
  const name = names.pop() as string;
  return (
    names.reduce<Glob | undefined>((rest, folder) => rest?.inside(folder, false), Glob.parse(glob))?.matches(name) ??
    false
  );
}

it.each([
  ["**", ["a", ".a/b"], []],
  ["a/**/b", ["a/b", "a/x/y/b"], ["b", "a/xb", "ab"]],
  ["a**b", ["ab", "axb"], ["a/b"]],
  ["**/**/a", ["a", "x/y/a"], ["xa"]],
  ["{**,x}/a", ["a", "y/z/a"], ["b"]],
  ["{a/**,b}", ["a/x/y", "b"], ["a", "b/x"]],
  ["*.{ts,tsx}", [".ts", "a.tsx"], ["a.t", "a/b.ts"]],
  ["a?b", ["a😀b", "a\nb"], ["ab", "a/b"]],
  ["[]a-]", ["]", "a", "-"], ["b"]],
  ["[^\\]]", ["a"], ["]"]],
  ["a[!x]b", ["ayb"], ["a/b"]],
  ["{{name}}.txt", ["{{name}}.txt"], ["name.txt"]],
  ["\\*,}", ["*,}"], ["a,}"]],
])("%s", (glob, yes, no) => {
  expect([...yes, ...no].filter((path) => matches(glob, path))).toEqual(yes);
});

it("rules out folders that cannot match", () => {
  const glob = Glob.parse("{src,lib}/*/index.ts");
  expect(glob.inside("node_modules", false)).toBeUndefined();
  expect(glob.inside("src", false)?.inside("a", false)?.inside("b", false)).toBeUndefined();
});

it("answers for globs that backtracking or expanding would never finish", () => {
  expect(matches(`${"*a".repeat(100)}b`, "a".repeat(255))).toBe(false);
  expect(matches("{a,b}".repeat(200), "ab".repeat(100))).toBe(true);
  expect(matches(`${"**/a/".repeat(50)}b`, `${"a/".repeat(200)}c`)).toBe(false);
});

it.each(["!a", "[z-a]", "[[:alpha:]]", "a//b", "a/", "{".repeat(5000), "a".repeat(70_000)])(
  "refuses bad glob %#",
  (glob) => {
    expect(() => Glob.parse(glob)).toThrow(expect.objectContaining({ code: "invalid-argument" }));
  },
);
