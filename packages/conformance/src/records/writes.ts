import type { RecordCondition } from "@portwise/ports";
import { expectEqual, expectFailure, expectRejection, expectThat } from "../checks/expect.js";
import { anotherClient, collectionOf, contentsOf, outcomesOf, type RecordsRules } from "./fixture.js";

const things = collectionOf("things", ["n"]);
const oneWinner = ["conflict", "conflict", "conflict", "done"];

export const writeRules: RecordsRules = [
  {
    id: "conditions/if-absent",
    title: "ifAbsent creates a record, and is a conflict where there is one",
    async check({ records }) {
      await records.put(things, "a", null, { ifAbsent: true });
      const error = await expectFailure(() => records.put(things, "a", 2, { ifAbsent: true }), "conflict");
      expectEqual(error.outcomeUnknown, false, "outcomeUnknown");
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
    title: "A condition that is undefined, of the wrong type, out of place or one of two is invalid-argument",
    async check({ records }) {
      const { version } = await records.put(things, "a", 1);
      const conditions = [
        { ifAbsent: true, ifVersion: version },
        { ifAbsent: 1 },
        { ifVersion: undefined },
        { ifVersion: 1 },
        { ifVersion: "" },
        null,
      ] as RecordCondition[];
      const calls = [
        ...conditions.flatMap((condition) => [
          () => records.put(things, "a", 2, condition),
          () => records.delete(things, "a", condition),
          () => records.batch((batch) => batch.put(things, "a", 2, condition)),
          () => records.batch((batch) => batch.delete(things, "a", condition)),
        ]),
        () => records.delete(things, "a", { ifAbsent: true } as never),
        ...([{ ifAbsent: true }, { ifVersion: version }] as never[]).flatMap((condition) => [
          () => records.update(things, "a", () => 2, condition),
          () => records.batch((batch) => batch.put(things, "a", 2), condition),
        ]),
      ];
      for (const call of calls) await expectFailure(call, "invalid-argument");
      expectEqual(await contentsOf(records, things), { a: 1 });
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
    id: "update/overtaken",
    title: "update starts again when its record is created, replaced or deleted while its callback runs",
    async check({ records }) {
      const rivals = [
        () => records.put(things, "a", 1),
        () => records.put(things, "a", 2),
        () => records.delete(things, "a"),
      ];
      const seen: unknown[] = [];
      const { value } = await records.update(things, "a", async (current) => {
        await rivals[seen.push(current?.value) - 1]?.();
        return `attempt ${seen.length}`;
      });
      expectEqual(seen, [undefined, 1, 2, undefined]);
      expectEqual([value, await contentsOf(records, things)], ["attempt 4", { a: "attempt 4" }]);
    },
  },
];
