import type { FileSystem } from "@portwise/ports";
import type { BackendFaults } from "../faults/faults.js";
import type { RuleContext, RuleDefinition } from "../role/role.js";

/** What a harness gives each rule of `fileSystemRole`. */
export interface FileSystemFixture {
  /** The adapter under test, with nothing in its root. */
  fileSystem: FileSystem;
  /** Another client of the same medium, and not a clone. Without it, the rules that need one are reported "not-run". */
  connect?(): FileSystem | Promise<FileSystem>;
  /** Makes the backend fail beneath every client. Without it, the failure rules are reported "not-run". */
  faults?: BackendFaults;
  /** Called after each rule, when the role has closed `fileSystem` and every view that it opened. */
  tearDown?(): void | Promise<void>;
}

export type FileSystemRules = readonly RuleDefinition<FileSystemFixture>[];

/** A clone, which is closed when the rule ends. */
export function cloneOf(fileSystem: FileSystem, context: RuleContext): FileSystem {
  const clone = fileSystem.clone();
  context.defer(() => clone.close());
  return clone;
}

/** Another client, which is closed when the rule ends. */
export async function anotherClient(fixture: FileSystemFixture, context: RuleContext): Promise<FileSystem> {
  if (!fixture.connect) return context.notRun("The fixture has no connect().");
  const client = await fixture.connect();
  context.defer(() => client.close());
  return client;
}
