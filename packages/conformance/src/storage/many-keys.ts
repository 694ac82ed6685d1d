import type { Storage } from "@portwise/ports";
import { collect } from "../checks/collect.js";
import { expectEqual, expectThat } from "../checks/expect.js";
import type { StorageFixture, StorageRules } from "./fixture.js";
import { expectKeys, expectLevel, expectListed, listings, putEach, seedKeys } from "./inspect.js";
import { levelOf } from "./samples.js";

const prefix = "p/";
/** Past two pages of 1,000 or 1,024. */
const fewestKeys = 2100;
/** Past pages and caps of 5,000 and 10,000, for a backend that can store that many within `seedingMs`. */
const mostKeys = 10_500;
const seedingMs = 1000;

async function seed(fixture: StorageFixture): Promise<string[]> {
  const all = Array.from({ length: mostKeys }, (_, n) => `${prefix}${10_000 + n}${n % 2 === 0 ? "" : "/x"}`);
  const start = performance.now();
  let count = 0;
  do {
    await seedKeys(fixture, all.slice(count, count + fewestKeys));
    count += fewestKeys;
  } while (count < mostKeys && ((performance.now() - start) / count) * (count + fewestKeys) < seedingMs);
  return all.slice(0, count);
}

/** Paging by position skips or repeats entries when those behind it change. Deletes the first keys. */
async function expectSteadyPaging(storage: Storage, keys: string[]): Promise<void> {
  for (const listing of listings) {
    const seen: string[] = [];
    for await (const entry of storage[listing]({ prefix })) {
      expectThat(seen.length <= keys.length, "a listing that ends", seen.length);
      if (seen.push(typeof entry === "string" ? entry : entry.key) === 2) await storage.delete(keys[0] as string);
    }
    expectEqual(seen, listing === "browse" ? levelOf(keys, prefix) : keys, listing);
    keys.shift();
  }
}

/** A backend that filters after it has cut a page gives empty pages, with more to come, where many keys do not count. */
async function expectKeysPastEmptyPages(storage: Storage): Promise<void> {
  await expectListed(storage, ["p0"], { prefix: "p0" });
  await storage.deletePrefix("q");
  await expectLevel(storage, ["p0"], { after: prefix });
  await storage.deletePrefix(prefix);
  await expectListed(storage, ["o", "p", "p0"]);
  await expectLevel(storage, ["o", "p", "p0"]);
  await expectListed(storage, ["p0"], { after: "p", limit: 1 });
  await storage.deletePrefix("p");
  await expectKeys(storage, ["o"]);
}

export const manyKeyRules: StorageRules = [
  {
    id: "listing/many-keys",
    title:
      "Thousands of keys are each listed once, also while the loop writes and past empty pages, and deletePrefix removes them all",
    timeoutMs: 60_000,
    async check(fixture) {
      const { storage } = fixture;
      await putEach(storage, ["o", "p", "p0", "q"]);
      const keys = await seed(fixture);
      expectEqual(
        (await collect(storage.list({ prefix }))).map(({ key, size }) => [key, size]),
        keys.map((key) => [key, key.length]),
        "the keys and sizes from list",
      );
      await expectListed(storage, keys.slice(5, 1015), { prefix, after: keys[4], limit: 1010 });
      await expectKeys(storage, keys.slice(-3), { prefix, after: keys.at(-4) });
      await expectLevel(storage, levelOf(keys, prefix).slice(0, 1010), { prefix, limit: 1010 });
      await expectLevel(storage, ["o", "p", "p/", "p0", "q"]);
      await expectSteadyPaging(storage, keys);
      await expectKeysPastEmptyPages(storage);
    },
  },
];
