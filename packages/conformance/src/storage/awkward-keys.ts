import { forEach } from "../checks/collect.js";
import { expectEqual, expectFailure } from "../checks/expect.js";
import type { StorageRules } from "./fixture.js";
import {
  descriptionOf,
  drain,
  expectKeys,
  expectLevel,
  expectListed,
  expectStored,
  present,
  putEach,
} from "./inspect.js";
import { awkwardKeys, inChunks, inUtf8Order, keysAfter, levelOf, utf8 } from "./samples.js";

// Each rule stores all the keys first, so that a call which mistakes one for its twin does visible harm.

const sorted = inUtf8Order(awkwardKeys);
const about = (key: string): { contentType: string; metadata: Record<string, string> } => ({
  contentType: "text/plain",
  metadata: { key },
});

export const awkwardKeyRules: StorageRules = [
  {
    id: "awkward-keys/read",
    title:
      "Keys that differ only in case, normalisation, escaping or punctuation are distinct objects, and none is reserved",
    async check({ storage }) {
      await forEach(awkwardKeys, (key) => storage.put(key, key, about(key)));
      await expectListed(storage, sorted);
      await forEach(awkwardKeys, async (key) => {
        await expectStored(storage, key, key, about(key));
        const info = present(await storage.head(key), key);
        expectEqual([info.key, descriptionOf(info)], [key, about(key)], "head");
        const streamed = present(await storage.getStream(key), key);
        expectEqual([streamed.key, await drain(streamed)], [key, utf8(key)], "getStream");
      });
    },
  },
  {
    id: "awkward-keys/write",
    title: "Conditions, streamed puts, updates and ranges reach exactly the awkward key that they name",
    async check({ storage }) {
      const versions = new Map<string, string>();
      await forEach(awkwardKeys, async (key) =>
        versions.set(key, (await storage.put(key, `1${key}`, { ifAbsent: true })).version),
      );
      await forEach(awkwardKeys, async (key) => {
        await expectFailure(storage.put(key, "again", { ifAbsent: true }), "conflict");
        await storage.put(key, `2${key}`, { ifVersion: versions.get(key) });
      });
      await forEach(awkwardKeys, (key) => storage.put(key, inChunks(utf8(`3${key}`), 3)));
      await forEach(awkwardKeys, (key) => storage.update(key, (current) => `${current?.text()}|${current?.key}`));
      await forEach(awkwardKeys, async (key) => {
        expectEqual((await storage.get(key, { range: { start: 1 } }))?.bytes, utf8(`${key}|${key}`));
      });
      await expectKeys(storage, sorted);
    },
  },
  {
    id: "awkward-keys/copy",
    title: "An awkward key is copied from and to as written",
    async check({ storage }) {
      const numbered = [...awkwardKeys.entries()];
      await putEach(storage, awkwardKeys);
      await forEach(numbered, ([n, key]) => storage.copy(key, `copy/${n}`));
      // Each key now takes its neighbour's text, which has passed through both ends of a copy.
      const neighbour = (n: number): number => (n + 1) % awkwardKeys.length;
      await forEach(numbered, ([n, key]) => storage.copy(`copy/${neighbour(n)}`, key));
      await forEach(numbered, ([n, key]) => expectStored(storage, key, awkwardKeys[neighbour(n)] as string));
      for (const [from, to] of [
        ["foo", "FOO"],
        ["\u00d6.txt", "O\u0308.txt"],
      ] as const) {
        await storage.copy(from, to);
        await expectStored(storage, to, present(await storage.get(from), from).bytes);
      }
      await expectKeys(storage, inUtf8Order([...awkwardKeys, ...numbered.map(([n]) => `copy/${n}`)]));
    },
  },
  {
    id: "awkward-keys/delete",
    title: "Deleting an awkward key removes it and no other",
    async check({ storage }) {
      // From both ends, so that each key is deleted once while any given twin is still there.
      for (const end of ["shift", "pop"] as const) {
        await putEach(storage, awkwardKeys);
        const left = [...sorted];
        for (let key = left[end](); key !== undefined; key = left[end]()) {
          await storage.delete(key);
          await expectKeys(storage, left);
        }
      }
    },
  },
  {
    id: "awkward-keys/list",
    title: "An awkward key is literal as a prefix and as a starting point, in every listing",
    async check({ storage }) {
      await putEach(storage, awkwardKeys);
      const level = levelOf(sorted, "");
      await expectLevel(storage, level);
      await forEach(awkwardKeys, async (key) => {
        await expectListed(
          storage,
          sorted.filter((other) => other.startsWith(key)),
          { prefix: key },
        );
        await expectLevel(storage, levelOf(sorted, key), { prefix: key });
        await expectListed(storage, sorted.slice(sorted.indexOf(key) + 1).slice(0, 2), { after: key, limit: 2 });
        await expectLevel(storage, keysAfter(level, key).slice(0, 2), { after: key, limit: 2 });
      });
    },
  },
  {
    id: "awkward-keys/delete-prefix",
    title: "deletePrefix takes an awkward prefix literally, and removes awkward keys",
    async check({ storage }) {
      await putEach(storage, awkwardKeys);
      let left = sorted;
      const prefixes = [
        "a_",
        "a*",
        "a%2",
        "a%",
        "a+",
        "a&b",
        "a\\",
        "a:",
        "q?",
        "FOO",
        "Foo/",
        "\u00d6",
        "\ufb01",
        "a.",
        "..",
        "$",
        "a ",
        ".",
        "0",
        "",
      ];
      for (const prefix of prefixes) {
        await storage.deletePrefix(prefix);
        left = left.filter((key) => !key.startsWith(prefix));
        await expectKeys(storage, left);
      }
    },
  },
  {
    id: "awkward-keys/scope",
    title: "An awkward key is literal as a folder, as a scope, and inside a scope",
    async check({ storage }) {
      const keys = awkwardKeys.map((key) => `${key}/${key}`);
      await forEach(awkwardKeys, (key) => storage.scope(`${key}/`).put(key, key));
      await expectKeys(storage, inUtf8Order(keys));
      await expectLevel(storage, levelOf(keys, ""));
      await forEach(awkwardKeys, (key) => {
        const inside = keys.filter((other) => other.startsWith(`${key}/`)).map((other) => other.slice(key.length + 1));
        return expectKeys(storage.scope(`${key}/`), inUtf8Order(inside));
      });
    },
  },
];
