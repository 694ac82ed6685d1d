import type { Storage } from "@portwise/ports";
import type { BackendFaults } from "../faults/faults.js";
import type { RuleContext, RuleDefinition } from "../role/role.js";

/** What a harness gives each rule of `storageRole`. */
export interface StorageFixture {
  /** The adapter under test, with no objects in it. */
  storage: Storage;
  /** Another client of the same data. Without it, the rules that need one are reported "not-run". */
  connect?(): Storage | Promise<Storage>;
  /** Makes the backend fail beneath every client. Without it, the failure rules are reported "not-run". */
  faults?: BackendFaults;
  /** Stores each key, with the key as its text, faster than `put` can. Rules on long listings fill the store with it. */
  seed?(keys: readonly string[]): void | Promise<void>;
  /** Called after each rule, when the role has closed `storage` and every client that it connected. */
  tearDown?(): void | Promise<void>;
}

export type StorageRules = readonly RuleDefinition<StorageFixture>[];

/** Another client, which is closed when the rule ends. */
export async function anotherClient(fixture: StorageFixture, context: RuleContext): Promise<Storage> {
  if (!fixture.connect) return context.notRun("The fixture has no connect().");
  const client = await fixture.connect();
  context.defer(() => client.close());
  return client;
}
