import type { BodySource, Storage, WriteOptions, WriteResult } from "@portwise/ports";
import { collect, forEach, nextTurn } from "../checks/collect.js";
import { expectEqual, expectFailure } from "../checks/expect.js";
import type { StorageRules } from "./fixture.js";
import { descriptionOf, drain, expectKeys, expectStored, present } from "./inspect.js";
import { bodyKinds, described, inChunks, kib, mib, noise, plain, utf8, webStream } from "./samples.js";

type Write = (storage: Storage, key: string, body: BodySource, options: WriteOptions) => Promise<WriteResult>;

/** Each way to write a body to a key that is missing. */
export const writes: Readonly<Record<string, Write>> = {
  put: (storage, key, body, options) => storage.put(key, body, options),
  ifAbsent: (storage, key, body, options) => storage.put(key, body, { ...options, ifAbsent: true }),
  async ifVersion(storage, key, body, options) {
    const { version } = await storage.put(key, "old");
    return storage.put(key, body, { ...options, ifVersion: version });
  },
  update: (storage, key, body, options) => storage.update(key, () => body, options),
};

export const bodyRules: StorageRules = [
  {
    id: "bodies/every-kind",
    title: "Every kind of body is stored exactly, with its description, by put, both conditions and update",
    async check({ storage }) {
      const bytes = noise(300);
      const cases = Object.entries(writes).flatMap(([way, write]) =>
        Object.entries(bodyKinds).map(([kind, make]) => ({ key: `${way}/${kind}`, write, make })),
      );
      await forEach(cases, async ({ key, write, make }) => {
        const result = await write(storage, key, make(bytes), described("new"));
        const object = present(await storage.get(key), key);
        expectEqual([object.bytes, descriptionOf(object)], [bytes, described("new")], key);
        expectEqual([result.size, result.version], [bytes.length, object.version], `the result of ${key}`);
      });
    },
  },
  {
    id: "bodies/every-kind-empty",
    title: "Every kind of body may be empty, and none brings a content type of its own",
    async check({ storage }) {
      await forEach(Object.entries(bodyKinds), async ([kind, make]) => {
        await storage.put(kind, "old", described("old"));
        expectEqual((await storage.put(kind, make(noise(0)))).size, 0);
        await expectStored(storage, kind, "", plain);
        await storage.update(`update/${kind}`, () => make(noise(0)));
        await expectStored(storage, `update/${kind}`, "", plain);
      });
    },
  },
  {
    id: "bodies/spent-stream",
    title:
      "A stream that an earlier write has read is invalid-argument, but an iterable that starts afresh may be reused",
    async check({ storage }) {
      const chunks = (): AsyncIterable<Uint8Array> => inChunks(utf8("streamed"), 2);
      const wrapping = (inner: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> => ({
        async *[Symbol.asyncIterator]() {
          yield* inner;
        },
      });
      for (const body of [chunks(), webStream(chunks()), wrapping(chunks())]) {
        await storage.put("a", body);
        await expectFailure(storage.put("a", body), "invalid-argument");
        await expectStored(storage, "a", "streamed");
      }
      const reusable = { [Symbol.asyncIterator]: () => chunks()[Symbol.asyncIterator]() };
      await storage.put("b", reusable);
      await storage.put("b", reusable);
      await expectStored(storage, "b", "streamed");
    },
  },
  {
    id: "bodies/sizes",
    title: "Bodies at and around usual chunk sizes are stored exactly, however they are handed over",
    async check({ storage }) {
      const sizes = [16 * kib, 64 * kib, 256 * kib, mib].flatMap((size) => [size - 1, size, size + 1]).concat(2 * mib);
      const kinds = Object.values(bodyKinds);
      await forEach(
        sizes.entries(),
        async ([n, size]) => {
          const bytes = noise(size, n + 1);
          expectEqual((await storage.put(`${size}`, kinds[n % kinds.length]?.(bytes) ?? bytes)).size, size);
          expectEqual(await drain(present(await storage.getStream(`${size}`), `${size}`)), bytes);
          expectEqual((await storage.put(`${size}/streamed`, inChunks(bytes, 50_000))).size, size);
          await expectStored(storage, `${size}/streamed`, bytes);
        },
        4,
      );
    },
  },
  {
    id: "bodies/long-text",
    title: "A long string is stored exactly, with no character split between chunks",
    async check({ storage }) {
      const text = `x${"\u{1f600}\u20ac".repeat(160_000)}`;
      expectEqual((await storage.put("a", text)).size, utf8(text).length);
      expectEqual((await storage.get("a"))?.text(), text);
      await storage.put("b", inChunks(utf8("\u{1f600}\u20ac\u00e9"), 1));
      await expectStored(storage, "b", "\u{1f600}\u20ac\u00e9");
    },
  },
  {
    id: "bodies/large",
    title: "A body of many chunks keeps its bytes and description through put, get, getStream, a range and copy",
    timeoutMs: 60_000,
    async check({ storage }) {
      const bytes = noise(17 * mib + 3);
      const written = await storage.put("a b+c%", webStream(inChunks(bytes, 700_001)), described("large"));
      await expectStored(storage, "a b+c%", bytes, described("large"));
      const info = present(await storage.head("a b+c%"), "a b+c%");
      expectEqual(
        [written.size, written.version, descriptionOf(info)],
        [bytes.length, info.version, described("large")],
      );
      const [listed] = await collect(storage.list());
      expectEqual(
        [info.size, listed?.size, listed?.version],
        [bytes.length, bytes.length, info.version],
        "head and list",
      );
      const range = { start: 5 * mib - 1, end: 8 * mib + 1 };
      expectEqual((await storage.get("a b+c%", { range }))?.bytes, bytes.slice(range.start, range.end));
      const copied = await storage.copy("a b+c%", "copy");
      await storage.put("a b+c%", "small", { ifVersion: written.version });
      const copy = present(await storage.getStream("copy"), "copy");
      expectEqual(await drain(copy), bytes, "the copy, after its source was overwritten");
      expectEqual([copied.size, copied.version, descriptionOf(copy)], [bytes.length, copy.version, described("large")]);
      await expectKeys(storage, ["a b+c%", "copy"]);
    },
  },
  {
    id: "bodies/uneven-stream",
    title: "A stream may wait on timers between chunks, and give empty chunks and views into larger buffers",
    async check({ storage }) {
      const bytes = noise(mib + 300 * kib);
      async function* uneven(): AsyncGenerator<Uint8Array> {
        let start = 0;
        for (const end of [0, 1, 1, 5000, 700 * kib, 700 * kib, mib + 1, bytes.length, bytes.length]) {
          await nextTurn();
          yield bytes.subarray(start, end);
          start = end;
        }
      }
      await forEach(Object.entries(writes), async ([way, write]) => {
        await write(storage, way, way === "put" ? webStream(uneven()) : uneven(), described("new"));
        await expectStored(storage, way, bytes, described("new"));
      });
    },
  },
];
