import type { RecordBatch } from "@portwise/ports";
import { expectEqual, expectFailure, expectRejection, expectThat, expectThrow } from "../checks/expect.js";
import {
  anotherClient,
  collectionOf,
  contentsOf,
  numbered,
  outcomesOf,
  putAll,
  type RecordsRules,
  unique,
} from "./fixture.js";

const things = collectionOf("things", ["n"]);
const others = collectionOf("others", unique("n"));

export const batchRules: RecordsRules = [
  {
    id: "batch/applies",
    title: "A batch puts, deletes and checks across collections",
    async check({ records }) {
      const kept = await records.put(things, "kept", 1);
      const gone = await records.put(others, "gone", 1);
      await records.batch(() => {});
      const { version } = await records.batch((batch) => {
        batch.put(things, "a", 2, { ifAbsent: true });
        batch.put(others, "a", 3);
        batch.delete(others, "gone", { ifVersion: gone.version });
        batch.check(things, "kept", { ifVersion: kept.version });
        batch.check(things, "none", { ifAbsent: true });
      });
      expectEqual((await records.find(others)).items, [{ id: "a", version, value: 3 }]);
      expectEqual((await records.find(things)).items, [
        { id: "a", version, value: 2 },
        { id: "kept", version: kept.version, value: 1 },
      ]);
    },
  },
  {
    id: "batch/all-or-nothing",
    title: "One failed condition or duplicate leaves every record and index of a batch as it was",
    async check({ records }) {
      await putAll(records, things, { a: { n: 1 }, b: { n: 2 } });
      const ifVersion = (await records.put(others, "x", { n: 0 })).version;
      await records.put(others, "x", { n: 1 });
      const state = () =>
        Promise.all([things, others].flatMap((each) => [records.find(each), records.find(each, { orderBy: "n" })]));
      const before = await state();
      const spoilers: ((batch: RecordBatch) => void)[] = [
        (batch) => batch.put(others, "x", 1, { ifAbsent: true }),
        (batch) => batch.put(others, "x", 1, { ifVersion }),
        (batch) => batch.delete(others, "x", { ifVersion }),
        (batch) => batch.check(others, "x", { ifVersion }),
        (batch) => batch.check(others, "x", { ifAbsent: true }),
        (batch) => batch.put(others, "y", { n: 1 }),
      ];
      for (const spoil of spoilers) {
        const build = (batch: RecordBatch): void => {
          batch.put(things, "a", { n: 9 });
          batch.delete(things, "b");
          spoil(batch);
          batch.put(things, "c", { n: 3 });
        };
        await expectFailure(() => records.batch(build), "conflict");
        expectEqual(await state(), before);
      }
    },
  },
  {
    id: "batch/refusals",
    title: "A batch that throws, is async, names a record twice or has over 10,000 changes writes nothing",
    async check({ records }) {
      const after = (more: (batch: RecordBatch) => unknown) => () =>
        records.batch((batch) => {
          batch.put(things, "a", 1);
          return more(batch);
        });
      const thrown = new Error("The caller's own.");
      await expectRejection(
        after(() => {
          throw thrown;
        }),
        thrown,
      );
      await expectFailure(
        after(async () => {}),
        "invalid-argument",
      );
      await expectFailure(
        after((batch) => batch.delete(things, "a")),
        "invalid-argument",
      );
      await expectFailure(
        after((batch) => batch.check(things, "b", {})),
        "invalid-argument",
      );
      await expectFailure(
        () =>
          putAll(
            records,
            things,
            numbered(10_001, () => 1),
          ),
        "too-large",
      );
      expectEqual(await records.count(things), 0);
    },
  },
  {
    id: "batch/isolated",
    title: "A query never sees half of a batch",
    async check(fixture, context) {
      const { records } = fixture;
      const reader = fixture.connect ? await anotherClient(fixture, context) : records;
      const swap = (round: number) =>
        putAll(records, things, { a: { n: round % 2, round }, b: { n: 1 - (round % 2), round } });
      await swap(0);
      for (let round = 1; round <= 8; round++) {
        const look = async (_: unknown, delay: number): Promise<void> => {
          for (let turn = 0; turn < delay; turn++) await reader.get(things, "a");
          const { items } = await reader.find(things, { where: { n: { in: [0, 1] } } });
          const rounds = items.map(({ value }) => (value as { round: number }).round);
          expectThat(rounds.length === 2 && rounds[0] === rounds[1], "both records, from one batch", items);
        };
        await Promise.all([swap(round), ...Array.from({ length: 4 }, look)]);
      }
    },
  },
  {
    id: "batch/no-silent-loss",
    title: "A refused change fails its batch even if it is caught, and a change after the batch's end throws",
    async check({ records }) {
      const catching = (batch: RecordBatch): void => {
        batch.put(things, "a", 1);
        try {
          batch.put(things, "b", Number.NaN);
        } catch {
          // The batch must not go on without it.
        }
      };
      await expectFailure(() => records.batch(catching), "invalid-argument");
      let ended: RecordBatch | undefined;
      await records.batch((batch) => {
        ended = batch;
        batch.put(things, "c", 3);
      });
      expectThrow(() => ended?.put(things, "d", 4), "invalid-argument");
      expectEqual(await contentsOf(records, things), { c: 3 });
    },
  },
  {
    id: "batch/size",
    title: "A batch of 10,000 changes is applied as one, and over 32 MiB of JSON is too-large",
    async check({ records }) {
      const largest = (lastId: string) => (batch: RecordBatch) => {
        batch.put(things, "first", 1);
        for (let n = 2; n < 10_000; n++) batch.delete(things, `r${n}`);
        batch.put(things, lastId, 2, { ifAbsent: true });
      };
      await records.put(things, "taken", 0);
      await expectFailure(() => records.batch(largest("taken")), "conflict");
      const text = "x".repeat(1024 ** 2 - 2);
      await expectFailure(
        () =>
          putAll(
            records,
            things,
            numbered(33, () => text),
          ),
        "too-large",
      );
      expectEqual(await records.count(things), 1);
      await records.batch(largest("last"));
      expectEqual(await contentsOf(records, things), { first: 1, last: 2, taken: 0 });
    },
  },
  {
    id: "batch/check-race",
    title: "Of two batches that each check what the other writes, exactly one wins",
    async check(fixture, context) {
      const pair = [fixture.records, await anotherClient(fixture, context)];
      for (const round of [1, 2, 3]) {
        const batches = pair.map((client, at) =>
          client.batch((batch) => {
            batch.check(at ? things : others, `r${round}`, { ifAbsent: true });
            batch.put(at ? others : things, `r${round}`, 1);
          }),
        );
        expectEqual(await outcomesOf(batches), ["conflict", "done"]);
      }
    },
  },
];
