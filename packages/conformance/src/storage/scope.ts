import { collect, forEach, gate } from "../checks/collect.js";
import { expectEqual, expectFailure, expectThrow } from "../checks/expect.js";
import { callsOnKey, everyCall } from "./calls.js";
import type { StorageRules } from "./fixture.js";
import {
  drain,
  expectKeys,
  expectLevel,
  expectListed,
  expectMissing,
  expectStored,
  present,
  putEach,
} from "./inspect.js";
import { described, utf8 } from "./samples.js";

export const scopeRules: StorageRules = [
  {
    id: "scope/same-objects",
    title: "A scope reads and writes its parent's objects under the prefix, by keys without it",
    async check({ storage }) {
      const outside = ["a", "b", "s", "s0"];
      await putEach(storage, outside);
      const scope = storage.scope("s/");
      await expectMissing(scope, "a");
      const { version } = await scope.put("a", "one", { ...described("one"), ifAbsent: true });
      await expectStored(storage, "s/a", "one", described("one"));
      await expectFailure(scope.put("a", "twice", { ifAbsent: true }), "conflict");
      await storage.put("s/a", "two", { ...described("two"), ifVersion: version });
      await expectFailure(scope.put("a", "stale", { ifVersion: version }), "conflict");
      await expectStored(scope, "a", "two", described("two"));
      expectEqual((await scope.head("a"))?.key, "a");
      const streamed = present(await scope.getStream("a", { range: { start: 1 } }), "a");
      expectEqual([streamed.key, await drain(streamed)], ["a", utf8("wo")]);
      await scope.update("a", (current) => `${current?.key} ${current?.text()}`);
      await scope.copy("a", "b");
      await scope.delete("a");
      await expectStored(storage, "s/b", "a two", described("two"));
      await expectKeys(storage, ["a", "b", "s", "s/b", "s0"]);
      await forEach(outside, (key) => expectStored(storage, key, key));
    },
  },
  {
    id: "scope/listing",
    title: "A scope's listings and deletePrefix see its keys only, and take and give keys without the prefix",
    async check({ storage }) {
      const inside = ["a", "b/c", "b/d", "s/a"];
      const outside = ["a", "b/c", "s", "s.a", "s0", "t/s/a"];
      await putEach(storage, [...outside, ...inside.map((key) => `s/${key}`)]);
      const scope = storage.scope("s/");
      await expectListed(scope, inside);
      await expectListed(scope, ["b/c", "b/d"], { prefix: "b" });
      await expectListed(scope, ["b/d"], { after: "b/c", limit: 1 });
      await expectListed(scope, [], { prefix: "../" });
      await expectLevel(scope, ["a", "b/", "s/"]);
      await expectLevel(scope, ["s/"], { after: "b/" });
      await expectLevel(scope, ["b/c", "b/d"], { prefix: "b/" });
      await scope.deletePrefix("b/");
      await expectKeys(scope, ["a", "s/a"]);
      await scope.deletePrefix("");
      await expectKeys(storage, outside);
    },
  },
  {
    id: "scope/nested",
    title: "Scopes nest, and each prefix counts against the longest key",
    async check({ storage }) {
      const inner = storage.scope("a/").scope("\u20ac/c/");
      expectEqual(inner.maxKeyBytes, storage.maxKeyBytes - 8);
      const longest = "k".repeat(storage.maxKeyBytes - 8);
      await inner.put(longest, "x");
      await expectKeys(storage, [`a/\u20ac/c/${longest}`]);
      await expectListed(inner, [longest]);
      for (const [name, call] of callsOnKey(inner, `${longest}k`, longest))
        await expectFailure(call, "invalid-argument", name);
    },
  },
  {
    id: "scope/invalid",
    title: "A prefix that is not a key and a slash is invalid-argument, and no key leads out of a scope",
    async check({ storage }) {
      const prefixes: unknown[] = [
        "",
        "a",
        "/",
        "/a/",
        "a//",
        "../",
        "a/../",
        "./",
        "a\n/",
        "\ud800/",
        `${"a".repeat(1024)}/`,
        1,
        undefined,
      ];
      for (const prefix of prefixes) expectThrow(() => storage.scope(prefix as string), "invalid-argument");
      await putEach(storage, ["a", "s/b"]);
      for (const key of ["", "../a", "/a", ".", 1 as unknown as string]) {
        for (const [name, call] of callsOnKey(storage.scope("s/"), key, "b"))
          await expectFailure(call, "invalid-argument", name);
      }
      await expectKeys(storage, ["a", "s/b"]);
    },
  },
  {
    id: "scope/close",
    title:
      "Closing a scope waits for its writes, closes it and its own scopes, and leaves its parent and siblings open",
    async check({ storage }) {
      const [scope, twin] = [storage.scope("s/"), storage.scope("s/")];
      const inner = scope.scope("t/");
      const resume = gate();
      const writing = scope.update("a", () => resume.opened.then(() => "late"));
      const closing = scope.close();
      resume.open();
      await closing;
      await expectStored(twin, "a", "late");
      await writing;
      for (const [name, call] of [...everyCall(scope), ...everyCall(inner)]) await expectFailure(call, "closed", name);
      await twin[Symbol.asyncDispose]();
      await storage.put("s/b", "open");
      expectEqual(await collect(storage.scope("s/").keys()), ["a", "b"]);
    },
  },
  {
    id: "scope/parent-closed",
    title: "Closing a storage closes its scopes",
    async check({ storage }) {
      const scope = storage.scope("s/");
      await putEach(scope, ["a", "b"]);
      await storage.close();
      for (const [name, call] of everyCall(scope)) await expectFailure(call, "closed", name);
      await scope.close();
    },
  },
];
