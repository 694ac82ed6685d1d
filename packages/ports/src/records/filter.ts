import { kindOf } from "../calls/options.js";
import { isPlainObject } from "./json.js";
import { fieldOf, last, tags, textKey, valueKey } from "./keys.js";

export type Interval = readonly [from: string, to: string];

/** What one field may be, as keys. */
export interface Condition {
  readonly field: string;
  /** Ascending and apart. */
  readonly intervals: readonly Interval[];
  /** Each interval is one value, whose key is its start. */
  readonly exact: boolean;
}

export type Refuse = (detail: string) => never;

/** Bounds the index ranges that one query reads. */
export const maxCombinations = 1000;

function conditionOf(field: string, filter: unknown, refuseQuery: Refuse): Condition {
  const refuse: Refuse = (problem) => refuseQuery(`The filter on ${JSON.stringify(field)} ${problem}`);
  const keyOf = (value: unknown): string => {
    const text = typeof value === "string";
    if (text ? value.isWellFormed() : value === null || typeof value === "boolean" || Number.isFinite(value))
      return valueKey(value);
    const cure =
      value === undefined ? "Leave it out, or use { exists: false }" : "Use text, a number, a boolean or null";
    return refuse(`has ${text ? "a lone surrogate" : kindOf(value)}. ${cure}.`);
  };
  if (!isPlainObject(filter)) {
    const key = keyOf(filter);
    return { field, intervals: [[key, key + last]], exact: true };
  }
  let points: string[] | undefined;
  let from = "";
  let to = last;
  const among = (keys: string[]): void => {
    const allowed = new Set(keys);
    points = points ? points.filter((key) => allowed.has(key)) : [...allowed].sort();
  };
  const within = (start: string, end: string): void => {
    if (start > from) from = start;
    if (end < to) to = end;
  };
  const operators = Object.keys(filter);
  if (operators.length === 0) refuse("is empty. Leave it out.");
  for (const operator of operators) {
    const operand = filter[operator];
    if (operator === "eq") among([keyOf(operand)]);
    else if (operator === "in") {
      if (!Array.isArray(operand) || operand.length > maxCombinations) refuse("needs an array of up to 1,000 for in.");
      among(Array.from(operand, keyOf));
    } else if (operator === "exists") {
      if (typeof operand !== "boolean") refuse("needs a boolean for exists.");
      if (operand) within(tags.null, last);
      else among([tags.missing]);
    } else if (operator === "prefix") {
      if (typeof operand !== "string" || !operand.isWellFormed()) refuse("needs well-formed text for prefix.");
      const start = tags.string + textKey(operand);
      within(start, start + last);
    } else if (/^[gl]te?$/.test(operator)) {
      if (typeof operand !== "string" && typeof operand !== "number") refuse(`needs text or a number for ${operator}.`);
      const key = keyOf(operand);
      const tag = key.charAt(0);
      if (operator[0] === "g") within(operator === "gt" ? key + last : key, tag + last);
      else within(tag, operator === "lt" ? key : key + last);
    } else refuse(`has ${JSON.stringify(operator)}. Use eq, in, gt, gte, lt, lte, prefix or exists.`);
  }
  if (!points) return { field, intervals: from < to ? [[from, to]] : [], exact: false };
  const intervals = points.filter((key) => key >= from && key < to).map((key): Interval => [key, key + last]);
  return { field, intervals, exact: true };
}

/** In order of field, so that equal filters give equal conditions. */
export function conditionsOf(where: unknown, refuse: Refuse): Condition[] {
  if (where === undefined) return [];
  if (!isPlainObject(where)) refuse(`where must be a plain object, not ${kindOf(where)}.`);
  const conditions = Object.keys(where)
    .sort()
    .map((field) => conditionOf(field, where[field], refuse));
  if (conditions.reduce((product, { intervals }) => product * (intervals.length || 1), 1) > maxCombinations)
    refuse("The lists of in make more than 1,000 combinations. Split the query.");
  return conditions;
}

export function matches(value: unknown, conditions: readonly Condition[]): boolean {
  return conditions.every(({ field, intervals }) => {
    const key = valueKey(fieldOf(value, field));
    let low = 0;
    for (let high = intervals.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (key < (intervals[middle] as Interval)[1]) high = middle;
      else low = middle + 1;
    }
    return key >= (intervals[low]?.[0] ?? last);
  });
}
