import type { ObjectSummary, Storage } from "@portwise/ports";
import { collect, forEach, nextTurn } from "../checks/collect.js";
import { expectEqual, expectThat, expectThrow } from "../checks/expect.js";
import type { StorageRules } from "./fixture.js";
import {
  drain,
  expectKeys,
  expectLevel,
  expectListed,
  expectMissing,
  expectStored,
  expectWhole,
  present,
} from "./inspect.js";
import { described, inChunks, kib, mib, noise, plain, utf8 } from "./samples.js";

const texts = [
  ["456", "true", "null", "undefined", '"quoted"', '{ "a" : 1.0 }', "1e3", "base64:AAAA", "data:text/plain,x"],
  [" padded \n", "a\r\nb\rc\n", "\u0000", "\ufeffmarked", "\ufeff", "O\u0308 \u00d6 \u{1f600} \ufffd \u4e16\u754c"],
].flat();

const day = 86_400_000;

async function everySummary(storage: Storage, key: string): Promise<Record<string, ObjectSummary>> {
  const streamed = present(await storage.getStream(key), key);
  await drain(streamed);
  const [entry] = await collect(storage.browse({ prefix: key }));
  expectThat(entry?.kind === "object", "browse shows the object", entry);
  return {
    get: present(await storage.get(key), key),
    head: present(await storage.head(key), key),
    getStream: streamed,
    list: present((await collect(storage.list({ prefix: key })))[0], key),
    browse: entry,
  };
}

export const objectRules: StorageRules = [
  {
    id: "objects/missing",
    title: "A new storage is empty, a missing key reads as undefined, and reading creates nothing",
    async check({ storage }) {
      await expectMissing(storage, "a/b");
      expectEqual(await storage.getStream("a/b"), undefined);
      await expectListed(storage, []);
      await expectLevel(storage, []);
      await storage.put("a/b", "now");
      await expectStored(storage, "a/b", "now");
    },
  },
  {
    id: "objects/text",
    title: "A string is stored as UTF-8 and comes back as written, neither parsed nor trimmed",
    async check({ storage }) {
      await forEach(texts.entries(), async ([n, text]) => {
        expectEqual((await storage.put(`${n}.json`, text)).size, utf8(text).length, "the size that put reports");
        const object = present(await storage.get(`${n}.json`), `${n}.json`);
        expectEqual([object.text(), object.bytes, object.size], [text, utf8(text), utf8(text).length]);
        expectEqual(object.text(), text, "a second text()");
      });
    },
  },
  {
    id: "objects/json",
    title: "json() parses the text, accepts a leading U+FEFF, and throws corrupt for anything else",
    async check({ storage }) {
      const value = { a: [1, null, "\u00e9"], when: "2020-01-01T00:00:00.000Z" };
      const cases = [
        [JSON.stringify(value), value],
        [`\ufeff${JSON.stringify(value)}`, value],
        ["null", null],
        ["0", 0],
      ] as const;
      for (const [text, parsed] of cases) {
        await storage.put("a", text);
        expectEqual(present(await storage.get("a"), "a").json(), parsed);
      }
      for (const text of ["", "{ not json"]) {
        await storage.put("a", text);
        const object = present(await storage.get("a"), "a");
        expectThrow(() => object.json(), "corrupt");
      }
    },
  },
  {
    id: "objects/bytes",
    title: "Any bytes come back exactly, in a Uint8Array that spans its buffer, whatever the content type",
    async check({ storage }) {
      const gzipOfNothing = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0];
      const samples = [
        Array.from({ length: 256 }, (_, n) => n),
        [0],
        [0, 1, 0, 0],
        [0xff, 0xfe, 13, 10],
        gzipOfNothing,
      ];
      const types = [
        "application/octet-stream",
        "text/plain; charset=utf-8",
        "application/json",
        "text/html",
        "application/gzip",
      ];
      await forEach(samples.entries(), async ([n, sample]) => {
        const bytes = Uint8Array.from(sample);
        await storage.put(`${n}`, bytes, { contentType: types[n] });
        const object = present(await storage.get(`${n}`), `${n}`);
        expectEqual(object.bytes, bytes);
        expectWhole(object.bytes, "bytes");
        expectEqual(await drain(present(await storage.getStream(`${n}`), `${n}`)), bytes);
      });
    },
  },
  {
    id: "objects/empty",
    title: "An empty object exists for every call, and can replace a full one",
    async check({ storage }) {
      await storage.put("a", "full");
      expectEqual((await storage.put("a", "", described("empty"))).size, 0);
      await expectStored(storage, "a", "", described("empty"));
      for (const [name, { size }] of Object.entries(await everySummary(storage, "a")))
        expectEqual(size, 0, `the size from ${name}`);
      expectEqual(await drain(present(await storage.getStream("a"), "a")), utf8(""));
      expectEqual((await storage.copy("a", "b")).size, 0);
      await expectStored(storage, "b", "", described("empty"));
      await storage.update("a", (current) => (current ? `was ${current.size}` : "was missing"));
      await expectStored(storage, "a", "was 0");
      await expectKeys(storage, ["a", "b"]);
      await storage.delete("b");
      await expectMissing(storage, "b");
    },
  },
  {
    id: "objects/overwrite",
    title: "A put replaces the whole object, whether it grows or shrinks",
    async check({ storage }) {
      for (const [n, size] of [10, 3, 2 * mib + 5, 300 * kib, 4, mib + 1, mib + 1, 1].entries()) {
        await storage.put("a", noise(size, n + 1));
        await expectStored(storage, "a", noise(size, n + 1), plain);
      }
      await expectListed(storage, ["a"]);
    },
  },
  {
    id: "objects/summaries-agree",
    title: "put, get, head, getStream, list and browse agree on the key, size, version and time",
    async check({ storage }) {
      for (const text of ["first \u20ac", "a longer second", "streamed"]) {
        const { version, size } = await storage.put("d/a", text === "streamed" ? inChunks(utf8(text), 3) : text);
        expectThat(typeof version === "string" && version !== "", "a version is a non-empty string", version);
        expectEqual(size, utf8(text).length);
        const summaries = await everySummary(storage, "d/a");
        for (const [name, summary] of Object.entries(summaries)) {
          expectEqual([summary.key, summary.size, summary.version], ["d/a", size, version], name);
          const apart = Math.abs(summary.lastModified - (summaries.head?.lastModified ?? Number.NaN));
          expectThat(
            Number.isFinite(summary.lastModified) && apart < 1000,
            `${name} gives the lastModified that head does`,
            summaries,
          );
        }
      }
    },
  },
  {
    id: "objects/last-modified",
    title: "lastModified is in milliseconds, moves with a write, and does not move with a read",
    async check({ storage }) {
      const modified = async (key: string): Promise<number> => present(await storage.head(key), key).lastModified;
      await forEach(["put", "stream", "update", "copy", "untouched"], (key) => storage.put(key, "old"));
      const { version } = await storage.put("ifVersion", "old");
      await storage.put("later", "0");
      const first = await modified("later");
      const untouched = await everySummary(storage, "untouched");
      // A simulated clock may show any time, but not by chance the real one in another unit.
      const now = Date.now();
      expectThat(
        Math.abs(first * 1000 - now) > day && Math.abs(first / 1000 - now) > day,
        "lastModified is in milliseconds",
        first,
      );
      // The store's clock may tick in whole seconds, or stand still.
      const patience = performance.now() + (Math.abs(first - now) < day ? 1200 : 5);
      let later = first;
      for (let n = 1; later === first && performance.now() < patience; n++) {
        await nextTurn();
        await storage.put("later", `${n}`);
        later = await modified("later");
      }
      await storage.put("fresh", "new");
      const before = await everySummary(storage, "fresh");
      await storage.put("put", "new");
      for (const [name, { lastModified }] of Object.entries(await everySummary(storage, "put"))) {
        const least = present(before[name], "fresh").lastModified;
        expectThat(lastModified >= least, `after put, lastModified from ${name} is at least ${least}`, lastModified);
      }
      await storage.put("stream", inChunks(utf8("new"), 2));
      await storage.put("ifVersion", "new", { ifVersion: version });
      await storage.update("update", () => "new");
      await storage.copy("untouched", "copy");
      for (const key of ["stream", "ifVersion", "update", "copy"]) {
        const time = await modified(key);
        expectThat(time >= later, `after ${key}, lastModified is at least ${later}`, time);
      }
      for (const [name, summary] of Object.entries(await everySummary(storage, "untouched"))) {
        expectEqual(
          summary.lastModified,
          untouched[name]?.lastModified,
          `lastModified of an untouched object, from ${name}`,
        );
      }
    },
  },
];
