import fc from "fast-check";
import picomatch from "picomatch";
import { expect, it } from "vitest";
import { Glob } from "./glob.js";

function matches(glob: string | Glob, path: string): boolean {
  const top = typeof glob === "string" ? Glob.parse(glob) : glob;
  const names = path.split("/");
  const name = names.pop() as string;
  return names.reduce<Glob | undefined>((rest, folder) => rest?.inside(folder, false), top)?.matches(name) ?? false;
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

it("matches rightly also when a glob has more positions than are remembered", () => {
  const glob = Glob.parse(`*a${"?".repeat(16)}`);
  const name = fc.string({ unit: fc.constantFrom("a", "😀"), minLength: 40, maxLength: 40 });
  for (const each of fc.sample(name, { seed: 1, numRuns: 1000 })) {
    expect(glob.matches(each), each).toBe(Array.from(each).at(-17) === "a");
  }
});

it.each(["!a", "[z-a]", "[[:alpha:]]", "a//b", "a/", "{".repeat(5000), "a".repeat(70_000)])(
  "refuses bad glob %#",
  (glob) => {
    expect(() => Glob.parse(glob)).toThrow(expect.objectContaining({ code: "invalid-argument" }));
  },
);

it("answers for extglobs and ranges that backtracking or expanding would never finish", () => {
  expect(matches("+(+(+(a|aa)))b", "a".repeat(255))).toBe(false);
  expect(matches(`${"!(*".repeat(20)}b${")".repeat(20)}`, "a".repeat(60))).toBe(false);
  expect(matches("{1..9999}".repeat(10), "1".repeat(40))).toBe(true);
});

it.each([
  ["{08..11}", ["08", "10"], ["8", "12"]],
  ["{5..-5..5}", ["5", "0", "-5"], ["1"]],
  ["{a..c}.txt", ["b.txt"], ["d.txt"]],
  ["(shop)/*.(ts|js)", ["(shop)/a.js"], ["shop/a.js"]],
  ["a (1.txt", ["a (1.txt"], []],
  ["{...rest}", ["{...rest}"], []],
])("%s", (glob, yes, no) => {
  expect([...yes, ...no].filter((path) => matches(glob, path))).toEqual(yes);
});

it.each(["@(a", "@(a/b)", "a|b", "(a|b)+", "{1..a}", "{1..1000000}", "{1..2..}"])("refuses %s", (glob) => {
  expect(() => Glob.parse(glob)).toThrow(expect.objectContaining({ code: "invalid-argument" }));
});

it("knows which directories an ignore glob covers whole", () => {
  const covers = (glob: string) => Glob.ignoring([glob], "files")?.coversDirectory("d");
  const covering = ["d", "d/", "d/**", "**/d/**", "d/**/*", "**"];
  expect([...covering, "d/*", "d/**/*.js", "e"].filter(covers)).toEqual(covering);
});

it("matches what picomatch matches", () => {
  const word = fc.constantFrom("a", "b", "ab", "*.a", "a*", "[ab]");
  const extglob = fc
    .tuple(fc.constantFrom("?", "*", "+", "@", "!"), fc.uniqueArray(word, { minLength: 1, maxLength: 2 }))
    .map(([operator, words]) => `${operator}(${words.join("|")})`);
  const piece = fc.constantFrom("a", "b", ".a", "[ab]", "[^a]", "{a,ab}", "{1..3}");
  const maybe = (each: fc.Arbitrary<string>) => fc.oneof(fc.constant(""), each);
  const segment = fc
    .tuple(maybe(fc.constantFrom("*", "?")), maybe(piece), maybe(extglob), maybe(piece))
    .filter(([wildcard, first, group, last]) => first !== "" || (wildcard === "" ? group + last !== "" : group === ""))
    .map((parts) => parts.join(""));
  const glob = fc.tuple(fc.constantFrom("", "", "**/"), fc.array(segment, { minLength: 1, maxLength: 2 }));
  const names = ["a", "b", "ab", "ba", "aa", "aab", "a.a", "b.a", ".a", "a.a.a", "2", "a2", "b4"];
  const paths = [...names, ...names.flatMap((first) => names.map((second) => `${first}/${second}`)), "b/b/a"];
  let found = 0;
  fc.assert(
    fc.property(glob, ([start, segments]) => {
      const text = start + segments.join("/");
      const isMatch = picomatch(text, { dot: true });
      const parsed = Glob.parse(text);
      const expected = paths.filter((path) => isMatch(path));
      found += expected.length;
      expect(
        paths.filter((path) => matches(parsed, path)),
        text,
      ).toEqual(expected);
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(found).toBeGreaterThan(1000);
});
