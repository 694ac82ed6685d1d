import type { RecordBatch, RecordCondition } from "@portwise/ports";
import { expectEqual, expectFailure, expectRejection, expectThat } from "../checks/expect.js";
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
const oneWinner = ["conflict", "conflict", "conflict", "done"];

export const writeRules: RecordsRules = [
  {
    id: "conditions/if-absent",
    title: "ifAbsent creates a record, and is a conflict where there is one",
    async check({ records }) {
      await records.put(things, "a", null, { ifAbsent: true });
      await expectFailure(() => records.put(things, "a", 2, { ifAbsent: true }), "conflict");
      expectEqual(await contentsOf(records, things), { a: null });
      await records.put(things, "a", 3, { ifAbsent: false });
      await records.delete(things, "a");
      await records.put(things, "a", 4, { ifAbsent: true });
    },
  },
  {
    id: "conditions/if-version",
    title: "ifVersion lets a put or a delete through only at the current version",
    async check({ records }) {
      const stale = { ifVersion: (await records.put(things, "a", 1)).version };
      const current = { ifVersion: (await records.put(things, "a", 2, stale)).version };
      await expectFailure(() => records.put(things, "a", 3, stale), "conflict");
      await expectFailure(() => records.delete(things, "a", stale), "conflict");
      expectEqual(await records.get(things, "a"), { id: "a", version: current.ifVersion, value: 2 });
      await records.delete(things, "a", current);
      await expectFailure(() => records.put(things, "a", 4, current), "conflict");
      await expectFailure(() => records.delete(things, "a", current), "conflict");
      expectEqual(await records.count(things), 0);
    },
  },
  {
    id: "conditions/invalid",
    title: "Conditions of the wrong type, or both at once, are invalid-argument",
    async check({ records }) {
      for (const condition of [
        { ifAbsent: true, ifVersion: "v" },
        { ifAbsent: 1 },
        { ifVersion: 1 },
        { ifVersion: "" },
        null,
      ]) {
        await expectFailure(() => records.put(things, "a", 1, condition as RecordCondition), "invalid-argument");
      }
      expectEqual(await records.count(things), 0);
    },
  },
  {
    id: "conditions/race",
    title: "Of clients that race on one condition, exactly one wins",
    async check(fixture, context) {
      const pair = [fixture.records, await anotherClient(fixture, context)];
      const race = (condition: RecordCondition) =>
        outcomesOf([...pair, ...pair].map((client, n) => client.put(things, "a", { n }, condition)));
      expectEqual(await race({ ifAbsent: true }), oneWinner);
      expectEqual(await race({ ifVersion: (await fixture.records.get(things, "a"))?.version }), oneWinner);
    },
  },
  {
    id: "versions/never-repeat",
    title: "A record never has the same version twice, whatever its value, its deletes and its writers",
    async check(fixture, context) {
      const { records } = fixture;
      const seen: string[] = [];
      for (const client of [records, fixture.connect ? await anotherClient(fixture, context) : records, records]) {
        seen.push((await client.put(things, "a", 1)).version, (await client.put(things, "a", 1)).version);
        seen.push((await client.batch((batch) => batch.put(things, "a", 1))).version);
        seen.push((await client.update(things, "a", () => 1)).version);
        await client.delete(things, "a");
      }
      expectThat(new Set(seen).size === seen.length, "different versions", seen);
    },
  },
  {
    id: "update/current",
    title: "update is given the current record or undefined, and resolves with the new one",
    async check({ records }) {
      const seen: unknown[] = [];
      const first = await records.update(things, "a", (current) => seen.push(current));
      const second = await records.update(things, "a", async (current) => seen.push(current));
      expectEqual(seen, [undefined, { id: "a", version: first.version, value: 1 }]);
      expectEqual(await records.get(things, "a"), second);
      const thrown = new Error("The caller's own.");
      await expectRejection(() => records.update(things, "a", () => Promise.reject(thrown)), thrown);
      expectEqual(await records.get(things, "a"), { id: "a", version: second.version, value: 2 });
    },
  },
  {
    id: "update/race",
    title: "Concurrent updates lose nothing",
    async check(fixture, context) {
      const { records } = fixture;
      const other = fixture.connect ? await anotherClient(fixture, context) : records;
      const add = (_: unknown, n: number) =>
        (n % 2 ? records : other).update(things, "a", async (current) => Number(current?.value ?? 0) + 1);
      await Promise.all(Array.from({ length: 16 }, add));
      expectEqual((await records.get(things, "a"))?.value, 16);
    },
  },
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
];
