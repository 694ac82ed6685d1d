import type { ListOptions, ObjectInfo, Storage } from "@portwise/ports";
import { collect } from "../../checks/collect.js";
import { expectEqual, expectThat } from "../../checks/expect.js";
import { bothKinds, faultsOf, type Sweep, sweepFaults, type Trial } from "../../faults/sweep.js";
import type { RuleContext } from "../../role/role.js";
import { content, putContent, witnessOf } from "../contents.js";
import type { StorageFixture, StorageRules } from "../fixture.js";
import { descriptionOf, drain, expectKeys, listings, present, putEach, seedKeys } from "../inspect.js";
import { kib, levelOf, mib } from "../samples.js";

export type Read = (storage: Storage) => Promise<unknown>;

function summaryOf(info: ObjectInfo | undefined): object | undefined {
  return info && { size: info.size, version: info.version, ...descriptionOf(info) };
}

/** Each way to read a key, giving all that the read says. */
export function readsOf(key: string, range: { start: number; end: number }): Record<string, Read> {
  const get = (options?: { range: typeof range }) => async (storage: Storage) => {
    const object = await storage.get(key, options);
    return object && { ...summaryOf(object), bytes: object.bytes };
  };
  const stream = (options?: { range: typeof range }) => async (storage: Storage) => {
    const object = await storage.getStream(key, options);
    return object && { ...summaryOf(object), bytes: await drain(object) };
  };
  return {
    get: get(),
    "get of a range": get({ range }),
    getStream: stream(),
    "getStream of a range": stream({ range }),
    head: async (storage) => summaryOf(await storage.head(key)),
  };
}

/** Each listing, giving all its entries. */
export function listingsOf(options: ListOptions): Record<string, Read> {
  return Object.fromEntries(
    listings.map((listing) => [listing, (storage: Storage) => collect<unknown>(storage[listing](options))]),
  );
}

/** A read under a fault gives what it gives without one, or fails. Nothing of the failure is remembered. */
export function readTrial(client: Storage, other: Storage, read: Read, expected: unknown): Trial<unknown> {
  return {
    call: () => read(client),
    async probe() {
      expectEqual(await read(client), expected, "the same read, once the fault had ended");
      // A fault may have cut the other client's connection too.
      await other.head("missing");
    },
    verify(outcome) {
      if (outcome.status === "succeeded") expectEqual(outcome.value, expected, "the result of the read");
    },
  };
}

/** Sweeps each read of data that stays as it is. A cache may answer without meeting the fault. */
async function sweepReads(
  fixture: StorageFixture,
  context: RuleContext,
  reads: Record<string, Read>,
  options?: Pick<Sweep<unknown>, "everySkipBelow">,
): Promise<void> {
  const witness = await witnessOf(fixture, context);
  for (const [name, read] of Object.entries(reads)) {
    const expected = await read(witness);
    const prepare = (): Trial<unknown> => readTrial(fixture.storage, witness, read, expected);
    await sweepFaults(fixture, context, { name, mayMiss: bothKinds, prepare, ...options });
  }
}

export const failedReadRules: StorageRules = [
  {
    id: "failure/reads",
    title: "A read or listing that meets a fault gives the right answer or a PortError: never absence, less, or older",
    async check(fixture, context) {
      const { storage } = fixture;
      const witness = await witnessOf(fixture, context);
      await putEach(storage, ["a", "d/e/f", "z"]);
      const reads = { ...readsOf("d/key", { start: 1, end: 5 }), ...listingsOf({}) };
      for (const [name, read] of Object.entries(reads)) {
        await sweepFaults(fixture, context, {
          name,
          mayMiss: bothKinds,
          async prepare({ id }) {
            // The client has seen an earlier state, which it must not fall back on.
            await read(storage);
            await putContent(witness, "d/key", content(`text-${id}`));
            await putContent(witness, "z", content(id));
            return readTrial(storage, witness, read, await read(witness));
          },
        });
      }
      await sweepReads(fixture, context, {
        "get of a missing key": (client) => client.get("missing"),
        "keys with prefix, after and limit": (client) =>
          collect(client.keys({ prefix: "d/", after: "d/e/f", limit: 1 })),
      });
    },
  },
  {
    id: "failure/large-reads",
    title: "A read of more than 8 MiB that meets a fault midway gives exactly its bytes or a PortError",
    timeoutMs: 60_000,
    async check(fixture, context) {
      faultsOf(fixture, context);
      await putContent(fixture.storage, "a", content("large", 8 * mib + 100 * kib));
      const { head: _, ...reads } = readsOf("a", { start: 3 * mib + 1, end: 5 * mib + 7 });
      await sweepReads(fixture, context, reads, { everySkipBelow: 4 });
    },
  },
  {
    id: "failure/stream-resumed",
    title: "A stream that meets a fault after its object was overwritten never goes on with the new bytes",
    timeoutMs: 60_000,
    async check(fixture, context) {
      const { storage } = fixture;
      faultsOf(fixture, context);
      const [old, fresh] = [content("old", 4 * mib + 100), content("fresh", 4 * mib + 100)];
      await sweepFaults(fixture, context, {
        name: "the rest of a stream",
        mayMiss: bothKinds,
        codes: ["conflict"],
        everySkipBelow: 3,
        async prepare() {
          await putContent(storage, "a", old);
          const reader = present(await storage.getStream("a"), "a").stream.getReader();
          const first = present((await reader.read()).value, "a");
          await putContent(storage, "a", fresh);
          // Each chunk is checked as it comes, since an error at the end does not take back the chunks before it.
          const call = async (): Promise<number> => {
            let at = first.length;
            for (let step = await reader.read(); !step.done; step = await reader.read()) {
              expectEqual(step.value, old.bytes.subarray(at, at + step.value.length), `the chunk at byte ${at}`);
              at += step.value.length;
            }
            return at;
          };
          return {
            call,
            probe: () => storage.head("a"),
            verify(outcome) {
              if (outcome.status === "succeeded") expectEqual(outcome.value, old.bytes.length, "the stream's length");
            },
          };
        },
      });
    },
  },
  {
    id: "failure/many-pages",
    title: "A listing or deletePrefix of over a thousand keys that meets a fault on a later page never ends short",
    timeoutMs: 60_000,
    async check(fixture, context) {
      const { storage } = fixture;
      faultsOf(fixture, context);
      const keys = Array.from({ length: 1030 }, (_, n) => `p/${1000 + n}${n % 100 === 0 ? "/x" : ""}`);
      const prefix = "p/";
      await seedKeys(fixture, [...keys, "q"]);
      await expectKeys(storage, keys, { prefix });
      expectEqual((await collect(storage.browse({ prefix }))).length, levelOf(keys, prefix).length);
      await sweepReads(fixture, context, listingsOf({ prefix }), { everySkipBelow: 4 });
      // Each trial goes on with the keys that the one before it left.
      await sweepFaults(fixture, context, {
        name: "deletePrefix",
        kinds: ["refuse"],
        everySkipBelow: 8,
        prepare: () => ({
          call: () => storage.deletePrefix(prefix),
          probe: () => storage.head("q"),
          async verify({ status }) {
            const left = status === "succeeded" ? await collect(storage.keys({ prefix })) : [];
            expectThat(left.length === 0, "no key left under the prefix", left);
          },
        }),
      });
      await expectKeys(storage, ["q"]);
    },
  },
];
