import { expectEqual, expectThat, expectThrow } from "../checks/expect.js";
import type { PlatformRules } from "./fixture.js";

export const factRules: PlatformRules = [
  {
    id: "identity/names",
    title: "The runtime and the system have known names, and Node, Bun and Deno a version that starts with a number",
    check({ platform: { runtime, os } }) {
      const { name, version } = runtime;
      expectThat(["node", "bun", "deno", "browser", "workerd", "unknown"].includes(name), "a known runtime", name);
      expectThat(["linux", "macos", "windows", "android", "ios", "unknown"].includes(os), "a known system", os);
      if (version !== undefined || ["node", "bun", "deno"].includes(name)) {
        expectThat(typeof version === "string" && /^\d/.test(version), 'a version such as "22.3.0"', version);
      }
    },
  },
  {
    id: "identity/region",
    title: "The locale is a canonical tag, and Intl accepts it and the time zone",
    check({ platform }) {
      const [locale, timeZone] = [platform.locale(), platform.timeZone()];
      expectEqual(Intl.getCanonicalLocales(locale), [locale], "the locale in its canonical form");
      expectThat(typeof timeZone === "string", "a time zone's name", timeZone);
      new Intl.DateTimeFormat(locale, { timeZone }).format(0);
    },
  },
  {
    id: "env/values",
    title: "A variable comes back as it was last set, also when it is empty, and is gone once it is unset",
    async check(fixture, context) {
      if (!fixture.setEnv) return context.notRun("The fixture has no setEnv.");
      for (const value of ["plain", "", " spaced ", "a=b#c", "0", "false", '"$HOME"', "Grüße 🙂", "two\nlines"]) {
        await fixture.setEnv("PORTWISE_RULE", value);
        expectEqual(fixture.platform.env("PORTWISE_RULE"), value);
      }
      const otherCase = fixture.platform.env("portwise_rule");
      if (fixture.platform.os !== "windows") expectEqual(otherCase, undefined, "the name in another case");
      await fixture.setEnv("PORTWISE_RULE", undefined);
      expectEqual(fixture.platform.env("PORTWISE_RULE"), undefined, "the variable after it was unset");
    },
  },
  {
    id: "env/unset",
    title: "A variable that is not set is undefined, also under a name that every object has",
    check({ platform }) {
      for (const name of ["PORTWISE_NEVER_SET", "constructor", "__proto__", "toString", "hasOwnProperty", "size"]) {
        expectEqual(platform.env(name), undefined, name);
      }
    },
  },
  {
    id: "env/refusals",
    title: "A name that no variable can have is invalid-argument",
    check({ platform }) {
      for (const name of ["", "A=B", "PATH\0", 1, undefined, null, ["PATH"]]) {
        expectThrow(() => platform.env(name as string), "invalid-argument");
      }
    },
  },
];
