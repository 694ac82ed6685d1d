import type { Bytes, ReadOptions, Storage } from "@portwise/ports";
import { forEach } from "../checks/collect.js";
import { expectEqual, expectFailure, expectThat } from "../checks/expect.js";
import { show } from "../checks/show.js";
import type { StorageRules } from "./fixture.js";
import { descriptionOf, drain, expectStored, expectWhole, present } from "./inspect.js";
import { described, kib, mib, noise, utf8 } from "./samples.js";

type Span = readonly [start: number, end?: number];

async function expectRanges(storage: Storage, bytes: Bytes, spans: readonly Span[]): Promise<void> {
  const { version } = await storage.put("a", bytes, described("whole"));
  const { lastModified } = present(await storage.head("a"), "a");
  const check = async ([start, end]: Span): Promise<void> => {
    const range = end === undefined ? { start } : { start, end };
    const object = present(await storage.get("a", { range }), "a");
    expectEqual(object.bytes, bytes.slice(start, end), `get of ${show(range)}`);
    expectWhole(object.bytes, "a range's bytes");
    const streamed = present(await storage.getStream("a", { range }), "a");
    expectEqual(await drain(streamed), bytes.slice(start, end), `getStream of ${show(range)}`);
    for (const info of [object, streamed]) {
      expectThat(
        Math.abs(info.lastModified - lastModified) < 1000,
        `a lastModified of ${lastModified}`,
        info.lastModified,
      );
      expectEqual(
        [info.size, info.version, descriptionOf(info)],
        [bytes.length, version, described("whole")],
        `the whole object's facts, with ${show(range)}`,
      );
    }
  };
  await forEach(spans, check, 4);
  await expectStored(storage, "a", bytes);
  // Once more, now that a cache may hold the whole object.
  await check(spans[0] as Span);
}

export const rangeRules: StorageRules = [
  {
    id: "ranges/half-open",
    title: "A range is half-open and counts bytes, and the size stays the whole object's",
    async check({ storage }) {
      await expectRanges(storage, utf8("01\u20ac56789"), [
        [2, 5],
        [0, 1],
        [0, 10],
        [0],
        [3],
        [9],
        [9, 10],
        [3, 4],
        [0, 9],
        [1, 10],
      ]);
      expectEqual((await storage.get("a", { range: { start: 2, end: 6 } }))?.text(), "\u20ac5", "text() of a range");
      const open = { range: { start: 8, end: undefined } };
      expectEqual((await storage.get("a", open))?.text(), "89", "a range whose end is undefined");
      expectEqual(await drain(present(await storage.getStream("a", open), "a")), utf8("89"));
      expectEqual((await storage.get("a", { range: { start: 5, end: 7 } }))?.json(), 56, "json() of a range");
    },
  },
  {
    id: "ranges/clamped",
    title: "A range is clamped as slice clamps, so one that is past the end or backwards is empty",
    async check({ storage }) {
      const far = Number.MAX_SAFE_INTEGER;
      await expectRanges(storage, noise(10), [
        [5, 11],
        [0, 0],
        [4, 4],
        [6, 2],
        [6, 0],
        [10],
        [10, 10],
        [11],
        [11, 20],
        [2 ** 32 + 1],
        [1, 2 ** 32 + 2],
        [1, far],
        [far],
        [2, Infinity],
      ]);
      await expectRanges(storage, noise(0), [[0], [0, 0], [0, 1], [1, 2]]);
    },
  },
  {
    id: "ranges/across-chunks",
    title: "A range of a large object is right at and across chunk boundaries",
    async check({ storage }) {
      const size = 2 * mib + 100;
      const edges = [64 * kib, 256 * kib, mib, 2 * mib].flatMap((edge): Span[] => [
        [edge - 1, edge + 1],
        [edge, edge + 7],
        [edge - 7, edge],
      ]);
      await expectRanges(storage, noise(size), [[100, size - 50], [mib + 5], [size - 1], [size], [mib, mib], ...edges]);
    },
  },
  {
    id: "ranges/missing",
    title: "A range of a missing key is undefined, even an empty one",
    async check({ storage }) {
      for (const range of [{ start: 0 }, { start: 3, end: 5 }, { start: 0, end: 0 }]) {
        expectEqual(
          [await storage.get("a", { range }), await storage.getStream("a", { range })],
          [undefined, undefined],
        );
      }
    },
  },
  {
    id: "ranges/invalid",
    title: "A range that is not in whole numbers from zero is invalid-argument",
    async check({ storage }) {
      await storage.put("a", "0123456789");
      const bad = [Number.NaN, -1, 1.5, "1", null];
      const ranges: unknown[] = [
        ...bad.map((start) => ({ start })),
        ...bad.map((end) => ({ start: 0, end })),
        { end: 2 },
        [1, 2],
        "0-1",
        3,
        null,
      ];
      for (const range of ranges) {
        for (const key of ["a", "missing"]) {
          await expectFailure(() => storage.get(key, { range } as ReadOptions), "invalid-argument");
          await expectFailure(() => storage.getStream(key, { range } as ReadOptions), "invalid-argument");
        }
      }
    },
  },
];
