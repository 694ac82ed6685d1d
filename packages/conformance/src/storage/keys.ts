import { forEach } from "../checks/collect.js";
import { expectEqual, expectFailure, expectThat } from "../checks/expect.js";
import { show } from "../checks/show.js";
import { callsOnKey } from "./calls.js";
import type { StorageRules } from "./fixture.js";
import {
  descriptionOf,
  drain,
  expectKeys,
  expectLevel,
  expectListed,
  expectMissing,
  expectStored,
  present,
  putEach,
} from "./inspect.js";
import { described, inChunks, inUtf8Order, utf8 } from "./samples.js";

/** A key of exactly `bytes` bytes, mostly of `character`. */
function keyOfSize(bytes: number, character: string): string {
  const each = utf8(character).length;
  return character.repeat(Math.floor(bytes / each)) + "k".repeat(bytes % each);
}

const widths = ["k", "\u00e9", "\u20ac", "\u{1f600}"];

const invalidKeys: readonly unknown[] = [
  ["", "/", "/a", "a/", "a//b", ".", "..", "./a", "../a", "a/.", "a/..", "a/./b", "a/../b", "b/../a"],
  Array.from({ length: 32 }, (_, code) => `a${String.fromCharCode(code)}`),
  ["a\u007f", "\na", "a/\u0000/b", "\ud800", "a\udc00", "\udc00\ud800"],
  [1, Number.NaN, null, undefined, true, {}, { toString: () => "a" }, ["a"]],
].flat(1);

export const keyRules: StorageRules = [
  {
    id: "keys/longest",
    title: "A key of maxKeyBytes UTF-8 bytes works, in any script",
    async check({ storage }) {
      const most = storage.maxKeyBytes;
      expectThat(Number.isInteger(most) && most > 0 && most <= 1024, "maxKeyBytes is 1,024, less any prefix", most);
      const keys = widths.map((character) => keyOfSize(most, character));
      await putEach(storage, keys);
      await expectListed(storage, inUtf8Order(keys));
      await forEach(keys, async (key) => {
        await expectStored(storage, key, key);
        await expectKeys(storage, [key], { prefix: key });
        await storage.delete(key);
      });
      const [from, to] = keys as [string, string];
      await storage.put(from, inChunks(utf8("streamed"), 3), { ...described("long"), ifAbsent: true });
      await storage.update(from, (current) => `${current?.text()}!`);
      await storage.copy(from, to);
      expectEqual(descriptionOf(present(await storage.head(to), to)), described("long"));
      expectEqual(await drain(present(await storage.getStream(to), to)), utf8("streamed!"));
      await expectLevel(storage, [to], { after: from });
      await forEach([from, to], (key) => storage.deletePrefix(key));
      await expectKeys(storage, []);
    },
  },
  {
    id: "keys/too-long",
    title: "A key one byte past maxKeyBytes is invalid-argument in every call",
    async check({ storage }) {
      await storage.put("b", "b");
      for (const character of widths) {
        for (const [name, call] of callsOnKey(storage, keyOfSize(storage.maxKeyBytes + 1, character), "b")) {
          await expectFailure(call, "invalid-argument", name);
        }
      }
      await expectKeys(storage, ["b"]);
    },
  },
  {
    id: "keys/long-segments",
    title: "Segments longer than a file name, and very deep keys, stay whole and distinct",
    async check({ storage }) {
      const room = storage.maxKeyBytes - 10;
      const [long, longer] = [300, 1000].map((bytes) => "s".repeat(Math.min(bytes, room))) as [string, string];
      const deep = `${"d/".repeat(Math.min(200, room >> 1))}x`;
      const keys = [...new Set([`${long}a`, `${long}b`, `${longer}a`, `${longer}b`, `${long}/in`, `in/${long}`, deep])];
      await putEach(storage, keys);
      await forEach(keys, (key) => expectStored(storage, key, key));
      await expectListed(storage, inUtf8Order(keys));
      await expectLevel(storage, [`${long}/in`], { prefix: `${long}/` });
      await storage.put(`${long}a`, "new", {
        ...described("new"),
        ifVersion: present(await storage.head(`${long}a`), long).version,
      });
      await storage.copy(`${long}a`, `${longer}c`);
      await storage.delete(`${long}a`);
      await expectMissing(storage, `${long}a`);
      await expectStored(storage, `${long}b`, `${long}b`);
      await expectStored(storage, `${longer}c`, "new", described("new"));
      await storage.deletePrefix("s");
      await expectKeys(storage, [deep, `in/${long}`]);
    },
  },
  {
    id: "keys/invalid",
    title:
      "Empty and dot segments, control characters, lone surrogates and non-strings are invalid-argument in every call",
    async check({ storage }) {
      await putEach(storage, ["a", "b"]);
      for (const key of invalidKeys) {
        for (const [name, call] of callsOnKey(storage, key as string, "b")) {
          await expectFailure(call, "invalid-argument", `${name}, with the key ${show(key)}`);
        }
      }
      await expectKeys(storage, ["a", "b"]);
      await forEach(["a", "b"], (key) => expectStored(storage, key, key));
    },
  },
  {
    id: "keys/object-beside-folder",
    title: "a and a/b coexist, in whichever order they are written and deleted",
    async check({ storage }) {
      const orders = [
        ["p", "p/b", "p/b/c"],
        ["q/b/c", "q/b", "q"],
        ["r/b", "r", "r/b/c"],
      ];
      await forEach(orders, async (keys) => {
        const prefix = keys[0]?.[0];
        for (const key of keys) await storage.put(key, key, { ifAbsent: true });
        for (const [index, key] of keys.entries()) {
          const left = keys.slice(index);
          await expectKeys(storage, inUtf8Order(left), { prefix });
          await forEach(left, (each) => expectStored(storage, each, each));
          await storage.delete(key);
          await expectMissing(storage, key);
        }
      });
      await expectLevel(storage, []);
    },
  },
  {
    id: "keys/one-home",
    title: "A key stays one object when the key that stood in its way is deleted",
    async check({ storage }) {
      const pairs = [
        ["p", "p/b"],
        ["q/b", "q"],
        ["r", "R"],
      ] as const;
      await forEach(pairs, async ([first, second]) => {
        await storage.put(first, "first");
        await storage.put(second, "old", described("old"));
        await storage.delete(first);
        await expectFailure(storage.put(second, "twice", { ifAbsent: true }), "conflict");
        await storage.put(second, "new", described("new"));
        await expectStored(storage, second, "new", described("new"));
        await expectKeys(storage, [second], { prefix: second });
        await storage.delete(second);
        await expectMissing(storage, second);
      });
      await expectKeys(storage, []);
    },
  },
  {
    id: "keys/folder-is-no-object",
    title: "The start of a longer key is not an object, and neither is a key below an object",
    async check({ storage }) {
      await putEach(storage, ["folder/inside", "object"]);
      for (const key of ["folder", "fold", "object/inside", "OBJECT", "Folder/inside"]) {
        await expectMissing(storage, key);
        expectEqual(await storage.getStream(key), undefined);
        await expectFailure(storage.copy(key, "copy"), "not-found");
        await storage.delete(key);
      }
      await expectKeys(storage, ["folder/inside", "object"]);
    },
  },
  {
    id: "keys/colliding-at-once",
    title: "Keys that could collide on a disk all survive being written at once",
    async check({ storage }) {
      const keys = [0, 1, 2, 3].flatMap((n) => [`k${n}`, `K${n}`, `k${n}/x`, `K${n}/X`, `k${n}/x/y`]);
      await forEach(keys, (key) => storage.put(key, key, { ifAbsent: true }), keys.length);
      await expectKeys(storage, inUtf8Order(keys));
      await forEach(keys, (key) => expectStored(storage, key, key));
    },
  },
];
