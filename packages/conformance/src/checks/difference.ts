import { quote, tagOf } from "./show.js";

export interface Difference {
  /** Where the values part, such as `[3].key`. Empty at the top. */
  path: string;
  actual: unknown;
  expected: unknown;
}

/** The first place where two values differ in content. Prototypes and the order of fields do not count. */
export function firstDifference(actual: unknown, expected: unknown, path = ""): Difference | undefined {
  if (Object.is(actual, expected)) return undefined;
  const here = { path, actual, expected };
  const tag = tagOf(actual);
  if (typeof actual !== "object" || actual === null || tag !== tagOf(expected)) return here;
  switch (tag) {
    case "Uint8Array":
      return bytesDifference(actual as Uint8Array, expected as Uint8Array, path);
    case "Date":
      return Object.is((actual as Date).getTime(), (expected as Date).getTime()) ? undefined : here;
    case "Set":
    case "Map":
      return sameMembers([...(actual as Set<unknown>)], [...(expected as Set<unknown>)]) ? undefined : here;
    case "Array":
      return arrayDifference(actual as unknown[], expected as unknown[], path);
    case "Object":
      return fieldDifference(actual as Record<string, unknown>, expected as Record<string, unknown>, path);
    default:
      // Other built-ins keep their state out of sight, so only the very same one is known to be equal.
      return here;
  }
}

function bytesDifference(actual: Uint8Array, expected: Uint8Array, path: string): Difference | undefined {
  if (actual.length !== expected.length)
    return { path: `${path}.length`, actual: actual.length, expected: expected.length };
  for (let i = 0; i < actual.length; i++) {
    if (actual[i] !== expected[i]) return { path: `${path}[${i}]`, actual: actual[i], expected: expected[i] };
  }
  return undefined;
}

function arrayDifference(actual: unknown[], expected: unknown[], path: string): Difference | undefined {
  for (let i = 0; i < Math.max(actual.length, expected.length); i++) {
    const found = firstDifference(actual[i], expected[i], `${path}[${i}]`);
    if (found) return found;
  }
  if (actual.length === expected.length) return undefined;
  return { path: `${path}.length`, actual: actual.length, expected: expected.length };
}

function fieldDifference(
  actual: Record<string, unknown>,
  expected: Record<string, unknown>,
  path: string,
): Difference | undefined {
  for (const name of new Set([...Object.keys(expected), ...Object.keys(actual)])) {
    const at = /^[A-Za-z_$][\w$]*$/.test(name) ? `${path}.${name}` : `${path}[${quote(name)}]`;
    const [got, wanted] = [actual, expected].map((side) => (Object.hasOwn(side, name) ? side[name] : undefined));
    const found = firstDifference(got, wanted, at);
    if (found) return found;
    if (Object.hasOwn(actual, name) !== Object.hasOwn(expected, name)) return { path, actual, expected };
  }
  return undefined;
}

function sameMembers(actual: unknown[], expected: unknown[]): boolean {
  for (const member of actual) {
    const index = expected.findIndex((other) => !firstDifference(member, other));
    if (index < 0) return false;
    expected.splice(index, 1);
  }
  return expected.length === 0;
}
