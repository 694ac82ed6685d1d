import { describe, expect, it } from "vitest";
import { SecretFinder } from "./secret-finder.js";

const perUnit = (write: (code: number) => string) => (text: string) =>
  text.replace(/[^]/g, (unit) => write(unit.charCodeAt(0)));
const encodings: Record<string, (secret: string) => string> = {
  plain: (secret) => secret,
  "upper case": (secret) => secret.toUpperCase(),
  URL: encodeURIComponent,
  "URL, twice": (secret) => encodeURIComponent(encodeURIComponent(secret)),
  form: (secret) => new URLSearchParams({ "": secret }).toString().slice(1),
  JSON: (secret) => JSON.stringify(secret).slice(1, -1).replaceAll("/", "\\/"),
  "JSON in a URL": (secret) => encodeURIComponent(JSON.stringify(secret).slice(1, -1)),
  "\\u escapes": perUnit((code) => `\\u${code.toString(16).padStart(4, "0")}`),
  HTML: perUnit((code) => `&#${code};`),
  hex: (secret) => Buffer.from(secret).toString("hex"),
  base64: (secret) => Buffer.from(secret).toString("base64"),
  base64url: (secret) => Buffer.from(secret).toString("base64url"),
  "base64 in a URL": (secret) => encodeURIComponent(Buffer.from(secret).toString("base64")),
  "wrapped base64": (secret) => Buffer.from(secret).toString("base64").replace(/^.{6}/, "$&\r\n"),
};

describe.each(["sk_live_4eC39HqLy", 'p@ss "w/rd"+&=?>~', "clé-secrète-語"])("the secret %s", (secret) => {
  const finder = new SecretFinder();
  finder.add(secret, "X");

  it("is replaced in each encoding, and nothing else is", () => {
    for (const [name, encode] of Object.entries(encodings))
      expect(finder.replacedIn(`a%20İ(${encode(secret)})\\n(${encode(secret)})`), name).toBe("a%20İ(X)\\n(X)");
  });

  it("is found at each offset inside longer base64", () => {
    for (const before of ["abc", "user", "user:"])
      expect(finder.replacedIn(Buffer.from(`${before}${secret}tail`).toString("base64"))).toMatch(/^.{4,7}X.{4,8}$/);
  });
});

it("leaves no part of secrets that overlap", () => {
  const finder = new SecretFinder();
  finder.add("abcdef", "1");
  finder.add("defghi", "2");
  expect(finder.replacedIn("<abcdefghi> <defghi>")).toBe("<1> <2>");
});
