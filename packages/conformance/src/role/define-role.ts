import { PortError } from "@portwise/ports";
import { newSeed, ruleContext } from "./context.js";
import type { Role, RoleDefinition, Rule, RuleDefinition } from "./role.js";

/**
 * Makes a role for any port, your own included. Throws `invalid-argument` if it has no rules, or repeats an id.
 *
 * @example
 * ```ts
 * import { defineRole, expectEqual } from "@portwise/conformance";
 *
 * const counterRole = defineRole<{ counter: { next(): Promise<number> } }>({
 *   name: "counter",
 *   rules: [
 *     {
 *       id: "starts-at-one",
 *       title: "the first number is 1",
 *       check: async ({ counter }) => expectEqual(await counter.next(), 1),
 *     },
 *   ],
 * });
 * ```
 */
export function defineRole<F>(role: RoleDefinition<F>): Role<F> {
  const refuse = (problem: string): never => {
    throw new PortError("invalid-argument", `defineRole failed. ${problem}`);
  };
  if (typeof role?.name !== "string" || role.name === "") refuse("A role needs a name.");
  if (!Array.isArray(role.rules) || role.rules.length === 0) refuse(`The role "${role.name}" needs at least one rule.`);
  const ids = new Set<string>();
  for (const rule of role.rules) {
    if (
      typeof rule?.id !== "string" ||
      rule.id === "" ||
      typeof rule.title !== "string" ||
      typeof rule.check !== "function"
    ) {
      refuse(`Each rule of "${role.name}" needs an id, a title and a check function.`);
    }
    if (ids.has(rule.id)) refuse(`The role "${role.name}" has two rules with the id "${rule.id}". Rename one.`);
    ids.add(rule.id);
  }
  return { ...role, rules: role.rules.map((rule) => callableAlone(rule)) };
}

function callableAlone<F>(rule: RuleDefinition<F>): Rule<F> {
  return {
    ...rule,
    async check(fixture, context) {
      const cleanUps: (() => unknown)[] = [];
      try {
        await rule.check(fixture, context ?? ruleContext(newSeed(), rule.id, cleanUps));
      } finally {
        for (const cleanUp of cleanUps.reverse()) await cleanUp();
      }
    },
  };
}
