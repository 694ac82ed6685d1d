import type { PortErrorCode, Storage, WriteResult } from "@portwise/ports";
import { collect } from "../../checks/collect.js";
import { expectEqual, expectThat, violation } from "../../checks/expect.js";
import { bothKinds, type Outcome, type Sweep, sweepFaults, type Trial } from "../../faults/sweep.js";
import type { RuleContext } from "../../role/role.js";
import {
  allowedBy,
  type Content,
  expectOneOf,
  expectSummaries,
  type Held,
  putContent,
  witnessOf,
} from "../contents.js";
import type { StorageFixture } from "../fixture.js";
import { expectLevel } from "../inspect.js";
import { levelOf, mib } from "../samples.js";

/** A call that changes one key, and what the key holds on each side of it. `undefined` is a missing key. */
export interface Change extends Pick<Sweep<unknown>, "name" | "kinds" | "mayMiss" | "everySkipBelow"> {
  readonly before: Content | undefined;
  readonly after: Content | undefined;
  /** The right answer is this error, so the call must never succeed. */
  readonly refusedWith?: PortErrorCode;
  /** `version` is that of `before`. */
  call(storage: Storage, key: string, version: string, endFault?: () => Promise<unknown>): Promise<WriteResult | void>;
}

type Result = WriteResult | void;

function expectResult(change: Change, outcome: Outcome<Result>, held: Held): void {
  if (outcome.status !== "succeeded") return;
  if (change.refusedWith) throw violation(`a rejection, such as ${change.refusedWith}`, "it succeeded");
  if (!held.content) return;
  const expected = { version: held.version, size: held.content.bytes.length };
  expectEqual({ ...outcome.value }, expected, "the call's result, beside what is stored");
}

/** Whatever the failed call left behind, such as a lock or a half-written part, must not hinder the next one. */
async function expectKeyUsable(client: Storage, key: string, change: Change, held: Held): Promise<void> {
  if (held.content !== change.after) {
    await change.call(client, key, held.version ?? "");
    await expectOneOf(client, key, [change.after]);
  } else {
    const condition = held.version === undefined ? { ifAbsent: true } : { ifVersion: held.version };
    const { version } = await client.put(key, "later", condition);
    expectThat(version !== held.version, "a new version for the next write", version);
  }
}

/** A key that holds a change's `before`. */
interface Prepared {
  readonly key: string;
  readonly version: string | undefined;
}

/**
 * One trial of a change that `client` makes. `other` puts the old object in place, and looks at the result.
 * A large object is slow to write, so one that a trial leaves untouched goes into `spares` for the next.
 */
export async function changeTrial(
  client: Storage,
  other: Storage,
  id: string,
  change: Change,
  spares: Prepared[] = [],
): Promise<Trial<Result>> {
  const { key, version } = spares.pop() ?? {
    key: `${id}/key`,
    version: change.before && (await putContent(other, `${id}/key`, change.before)).version,
  };
  const isLarge = Math.max(change.before?.bytes.length ?? 0, change.after?.bytes.length ?? 0) > mib;
  return {
    call: (endFault) => change.call(client, key, version ?? "", endFault),
    // A write, since that would also send on anything that the failure left in a queue.
    probe: () => client.put("probe", id).then(() => other.head(key)),
    async verify(outcome) {
      const held = await expectOneOf(other, key, allowedBy(outcome, change.before, change.after));
      expectResult(change, outcome, held);
      if (outcome.status === "failed") expectEqual(held.version, version, "the version, after a definite failure");
      await expectSummaries(client, key, held);
      if (isLarge) {
        // After an unknown outcome the change may still land, so only a definite failure leaves a spare.
        if (outcome.status === "failed") spares.push({ key, version });
        else await client.delete(key);
        return;
      }
      await expectOneOf(client, key, [held.content]);
      await expectKeyUsable(client, key, change, held);
    },
  };
}

/** Expects no key but those that trials write, and no folder without a key. */
export async function expectNoLitter(storage: Storage): Promise<void> {
  const keys = await collect(storage.keys());
  const strangers = keys.filter((key) => !/^(probe|source|t\d+\/key)$/.test(key));
  expectThat(strangers.length === 0, "no key but those that the rule wrote", strangers);
  await expectLevel(storage, levelOf(keys, ""));
}

export function sweepOptionsOf(change: Change): Omit<Sweep<Result>, "prepare"> {
  // A backend may have replies to lose for some changes only, and a driver may know that a condition cannot hold.
  const { name, kinds, everySkipBelow, refusedWith, mayMiss = refusedWith ? bothKinds : ["loseReply"] } = change;
  return { name, kinds, everySkipBelow, mayMiss, codes: refusedWith ? [refusedWith] : [] };
}

/** Sweeps faults over each change in turn, on a client that has already opened the backend. */
export async function sweepChanges(
  fixture: StorageFixture,
  context: RuleContext,
  changes: readonly Change[],
): Promise<void> {
  const { storage } = fixture;
  const witness = await witnessOf(fixture, context);
  await storage.put("probe", "open", { ifAbsent: true });
  for (const change of changes) {
    const spares: Prepared[] = [];
    await sweepFaults(fixture, context, {
      ...sweepOptionsOf(change),
      prepare: ({ id }) => changeTrial(storage, witness, id, change, spares),
    });
    for (const { key } of spares) await storage.delete(key);
  }
  await expectNoLitter(storage);
}
