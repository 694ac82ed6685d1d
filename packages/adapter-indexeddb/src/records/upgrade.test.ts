import { type Collection, defineCollection, type Records } from "@portwise/ports";
import { expect, it, onTestFinished } from "vitest";
import { z } from "zod";
import { readDump, restore } from "../../test/dump.js";
import { databaseFaults } from "../../test/faults.js";
import format1 from "../../test/fixtures/records-v1.json";
import format2 from "../../test/fixtures/records-v2.json";
import * as release from "../../test/fixtures/release-1.0.0.js";
import { deleteDatabase, newName, openRaw } from "../../test/raw.js";
import { indexedDbRecords } from "../index.js";

const indexes = [{ fields: ["email"], unique: true }, { fields: ["score"] }];
const declare = (name: string) => ({ name, schema: z.any(), indexes });
const current = (name: string): Collection => defineCollection(declare(name));
const released = (name: string): Collection => release.defineCollection(declare(name));

function bothReleases() {
  const name = newName();
  const clients: Records[] = [];
  function closedLater(client: Records): Records {
    clients.push(client);
    return client;
  }
  onTestFinished(async () => {
    await Promise.all(clients.map((client) => client.close()));
    await deleteDatabase(name);
  });
  const options = { name, durability: "relaxed" } as const;
  return {
    name,
    connect: () => closedLater(indexedDbRecords(options)),
    connectOld: () => closedLater(release.indexedDbRecords(options)),
  };
}

it("opens all that 1.0.0 wrote, also when several clients come at once", async () => {
  const { connect, connectOld } = bothReleases();
  const old = connectOld();
  const sizes = Object.entries({ a: 230, 'a",0]': 100, "a😀": 1 });
  const queries = [{}, { orderBy: "email" }, { orderBy: "score", direction: "desc" }] as const;
  const answers = (records: Records, collectionOf: typeof current) =>
    Promise.all(
      sizes.flatMap(([name]) =>
        queries.map(async (query) => (await records.find(collectionOf(name), { ...query, limit: 1000 })).items),
      ),
    );
  for (const [name, size] of sizes) {
    const collection = released(name);
    await old.batch((batch) => {
      for (let at = 0; at < size; at++) batch.put(collection, `é${at}`, { email: `${name}${-at}`, score: at % 7 });
    });
  }
  const before = await answers(old, released);
  expect(before.flat()).toHaveLength(3 * 331);
  const after = await Promise.all([connect(), connect(), connect()].map((records) => answers(records, current)));
  expect(after).toEqual([before, before, before]);
});

it("keeps each write that 1.0.0 acknowledged during the upgrade, and then refuses that release", async () => {
  const { name, connect, connectOld } = bothReleases();
  const [old, records, users] = [connectOld(), connect(), released("users")];
  let written = 0;
  let upgrading: Promise<unknown> | undefined;
  async function write(): Promise<void> {
    for (;;) {
      await old.put(users, `u${written}`, { email: `e${written}`, score: written });
      if (++written === 5) upgrading = records.count(current("users"));
    }
  }
  const refused = { code: "unsupported", outcomeUnknown: false };
  await expect(write()).rejects.toMatchObject(refused);
  await upgrading;
  expect(await records.count(current("users"), { where: { score: { gte: 0 } } })).toBe(written);

  const upgraded = await readDump(name);
  for (const client of [old, connectOld()]) {
    await expect(client.get(users, "u0")).rejects.toMatchObject(refused);
    await expect(client.delete(users, "u0")).rejects.toThrow(/Upgrade the adapter/);
  }
  expect(await readDump(name)).toEqual(upgraded);
});

it("finishes an index that was half built in format 1", async () => {
  const { name, connect } = bothReleases();
  const halfBuilt = [
    { number: 1, fields: ["email"], unique: true },
    { number: 2, fields: ["score"], unique: false, builtTo: "d" },
  ];
  const catalog = JSON.stringify({ format: 2, version: 1, indexes: halfBuilt, migrations: [] });
  const built = format1.records.filter(
    ({ key }) => key[1] !== 2 || key[2] === "Ac" || key[2] === "Ec004000000000000ada",
  );
  await restore(name, { ...format1, records: [...built, { key: ["users"], value: catalog }] });
  expect((await connect().find(current("users"), { orderBy: "score" })).items).toHaveLength(5);
  expect(await readDump(name)).toEqual(format2);
});

it("leaves format 1 as it was if the upgrade is aborted, and tries again at the next call", async () => {
  const { name, connect } = bothReleases();
  await restore(name, format1);
  const records = connect();
  // The two openings pass, and the upgrade is aborted after its first requests.
  const fault = databaseFaults(name).refuse?.(2);
  await expect(records.count(current("users"))).rejects.toMatchObject({ code: "unavailable", outcomeUnknown: false });
  expect(await (await fault)?.end()).toBe(true);
  expect(await readDump(name)).toEqual(format1);
  expect(await records.count(current("users"))).toBe(5);
  expect(await readDump(name)).toEqual(format2);
});

it("waits for a connection that blocks the upgrade, and lets a signal end the wait", async () => {
  const { name, connect } = bothReleases();
  await restore(name, format1);
  const [records, blocker, controller] = [connect(), await openRaw(name), new AbortController()];
  blocker.addEventListener("versionchange", () => controller.abort("given up"));
  await expect(records.count(current("users"), { signal: controller.signal })).rejects.toBe("given up");
  blocker.close();
  expect(await records.count(current("users"))).toBe(5);
});
