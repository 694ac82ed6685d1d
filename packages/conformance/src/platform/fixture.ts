import type { Platform } from "@portwise/ports";
import type { RuleDefinition } from "../role/role.js";

/** What a harness gives each rule of `platformRole`. */
export interface PlatformFixture {
  /** The adapter under test. Give it a short time limit for hooks, such as 50 ms, since one rule waits that out. */
  platform: Platform;
  /** Sets a variable that the platform can read, or unsets it. Without it, the rule that needs it is "not-run". */
  setEnv?(name: string, value: string | undefined): void | Promise<void>;
  /** Called after each rule, when the role has closed `platform`. */
  tearDown?(): void | Promise<void>;
}

export type PlatformRules = readonly RuleDefinition<PlatformFixture>[];
