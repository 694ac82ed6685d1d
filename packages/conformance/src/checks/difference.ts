import { classOf, quote, tagOf } from "./show.js";

export interface Difference {
  /** Where the values part, such as `[3].key`. Empty at the top. */
  path: string;
  actual: unknown;
  expected: unknown;
}

type Compare = (actual: unknown, expected: unknown, path: string) => Difference | undefined;

/** The pairs of values that are being compared further up. */
type Ancestors = readonly (readonly [unknown, unknown])[];

/**
 * The first place where two values differ in content. Prototypes and the order of fields do not count. A class's
 * getters count as fields, since they are all that shows of its private ones.
 */
export function firstDifference(actual: unknown, expected: unknown, path = ""): Difference | undefined {
  return differenceWithin([], actual, expected, path);
}

function differenceWithin(above: Ancestors, actual: unknown, expected: unknown, path: string): Difference | undefined {
  if (Object.is(actual, expected)) return undefined;
  const here = { path, actual, expected };
  const tag = tagOf(actual);
  if (typeof actual !== "object" || actual === null || tag !== tagOf(expected)) return here;
  if (above.some(([a, b]) => a === actual && b === expected)) return undefined;
  const compare: Compare = (a, b, at) => differenceWithin([...above, [actual, expected]], a, b, at);
  switch (tag) {
    case "Uint8Array":
      return bytesDifference(actual as Uint8Array, expected as Uint8Array, path);
    case "Date":
      return Object.is((actual as Date).getTime(), (expected as Date).getTime()) ? undefined : here;
    case "Set":
    case "Map":
      return sameMembers([...(actual as Set<unknown>)], [...(expected as Set<unknown>)], compare) ? undefined : here;
    case "Array":
      return arrayDifference(actual as unknown[], expected as unknown[], path, compare);
    case "Object":
      return fieldDifference(actual, expected as object, path, compare);
    default:
      // Other built-ins keep their state out of sight, so only the very same one is known to be equal.
      return here;
  }
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return bytesDifference(a, b, "") === undefined;
}

function bytesDifference(actual: Uint8Array, expected: Uint8Array, path: string): Difference | undefined {
  if (actual.length !== expected.length)
    return { path: `${path}.length`, actual: actual.length, expected: expected.length };
  for (let i = equalStart(actual, expected); i < actual.length; i++) {
    if (actual[i] !== expected[i]) return { path: `${path}[${i}]`, actual: actual[i], expected: expected[i] };
  }
  return undefined;
}

/** A length up to which two long arrays of one size agree, found four bytes at a time. */
function equalStart(a: Uint8Array, b: Uint8Array): number {
  if (a.length < 1024 || a.byteOffset % 4 !== 0 || b.byteOffset % 4 !== 0) return 0;
  const words = Math.floor(a.length / 4);
  const x = new Int32Array(a.buffer, a.byteOffset, words);
  const y = new Int32Array(b.buffer, b.byteOffset, words);
  let i = 0;
  while (i < words && x[i] === y[i]) i++;
  return i * 4;
}

function arrayDifference(
  actual: unknown[],
  expected: unknown[],
  path: string,
  compare: Compare,
): Difference | undefined {
  for (let i = 0; i < Math.max(actual.length, expected.length); i++) {
    const found = compare(actual[i], expected[i], `${path}[${i}]`);
    if (found) return found;
  }
  if (actual.length === expected.length) return undefined;
  return { path: `${path}.length`, actual: actual.length, expected: expected.length };
}

function fieldNames(value: object): Set<string> {
  const names = new Set(Object.keys(value));
  // The last prototype is Object's, in whichever realm.
  for (
    let type = Object.getPrototypeOf(value);
    type && Object.getPrototypeOf(type);
    type = Object.getPrototypeOf(type)
  ) {
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(type))) if (get) names.add(name);
  }
  return names;
}

function fieldDifference(actual: object, expected: object, path: string, compare: Compare): Difference | undefined {
  const here = { path, actual, expected };
  const given = fieldNames(actual);
  const wanted = fieldNames(expected);
  const names = new Set([...wanted, ...given]);
  // Instances that show nothing may still differ in private.
  if (names.size === 0 && classOf(actual) !== undefined && classOf(expected) !== undefined) return here;
  for (const name of names) {
    const at = /^[A-Za-z_$][\w$]*$/.test(name) ? `${path}.${name}` : `${path}[${quote(name)}]`;
    const field = (side: object, has: Set<string>): unknown => (has.has(name) ? Reflect.get(side, name) : undefined);
    const found = compare(field(actual, given), field(expected, wanted), at);
    if (found) return found;
    if (given.has(name) !== wanted.has(name)) return here;
  }
  return undefined;
}

function sameMembers(actual: unknown[], expected: unknown[], compare: Compare): boolean {
  for (const member of actual) {
    const index = expected.findIndex((other) => !compare(member, other, ""));
    if (index < 0) return false;
    expected.splice(index, 1);
  }
  return expected.length === 0;
}
