import { invalid, kindOf } from "../calls/options.js";
import { isFieldList, maxIndexFields } from "./collection.js";
import { type Condition, conditionsOf, type Refuse } from "./filter.js";
import { hex } from "./keys.js";
import type { Collection, RecordQuery } from "./records.js";

/** A checked query. A record's position is the key of its `order` fields, followed by its own. */
export interface Query {
  readonly collection: Collection;
  readonly conditions: readonly Condition[];
  /** Without the fields that the filter holds to one value. */
  readonly order: readonly string[];
  readonly descending: boolean;
  readonly scan: boolean;
  readonly limit: number;
  /** The position to go on from. */
  after: string | undefined;
  readonly refuse: Refuse;
}

export const maxPageRecords = 1000;
const countOptions = ["where", "scan", "signal"];
const findOptions = [...countOptions, "orderBy", "direction", "limit", "cursor"];
const sealLength = 16;

export function queryOf(collection: Collection, given: RecordQuery, operation: "find" | "list" | "count"): Query {
  const refuse: Refuse = (detail) => {
    throw invalid(operation, collection.name, detail);
  };
  const known = operation === "count" ? countOptions : findOptions;
  // A filter that is passed without its `where` would otherwise match everything.
  for (const option of Object.keys(given)) {
    if (!known.includes(option)) refuse(`${JSON.stringify(option)} is not one of ${known.join(", ")}.`);
  }
  const { orderBy, direction = "asc", scan = false, cursor, limit = operation === "list" ? Infinity : 100 } = given;
  const conditions = conditionsOf(given.where, refuse);
  const fields = typeof orderBy === "string" ? [orderBy] : orderBy;
  if (fields !== undefined && !isFieldList(fields))
    refuse(`orderBy must be a field, or up to ${maxIndexFields} different fields.`);
  if (direction !== "asc" && direction !== "desc") refuse('direction must be "asc" or "desc".');
  if (typeof scan !== "boolean") refuse(`scan must be a boolean, not ${kindOf(scan)}.`);
  if (operation !== "list" && !(Number.isInteger(limit) && limit >= 1 && limit <= maxPageRecords))
    refuse("limit must be a whole number from 1 to 1,000. For more, use the cursor, or list.");
  if (limit !== Infinity && !(Number.isInteger(limit) && limit >= 0)) refuse("limit must be a whole number from zero.");
  const order = fields
    ? fields.filter((field) => !conditions.some((c) => c.field === field && c.exact && c.intervals.length === 1))
    : conditions.filter(({ exact }) => !exact).map(({ field }) => field);
  const descending = direction === "desc";
  const query: Query = { collection, conditions, order, descending, scan, limit, after: undefined, refuse };
  if (cursor !== undefined) query.after = positionIn(query, cursor);
  return query;
}

/** A checksum that ties a position to its query. It guards against mistakes: a forged cursor still obeys the filter. */
function seal({ collection, conditions, order, descending }: Query, position: string): string {
  let a = descending ? 1 : 2;
  let b = order.length;
  const mix = (text: string): void => {
    for (let at = -1; at < text.length; at++) {
      const unit = at < 0 ? text.length : text.charCodeAt(at);
      a = Math.imul(a ^ unit, 0x01000193);
      b = Math.imul(b ^ (b >>> 15) ^ unit, 0x85ebca6b);
    }
  };
  mix(collection.name);
  for (const field of order) mix(field);
  for (const { field, intervals } of conditions) {
    mix(field);
    for (const [from, to] of intervals) {
      mix(from);
      mix(to);
    }
  }
  mix(position);
  return hex(a) + hex(b);
}

/** Safe in a URL. */
export function cursorAt(query: Query, position: string): string {
  return seal(query, position) + btoa(position).replace(/[+/=]/g, (c) => (c === "+" ? "-" : c === "/" ? "_" : ""));
}

function positionIn(query: Query, cursor: unknown): string {
  if (typeof cursor === "string" && /^[\w-]+$/.test(cursor) && cursor.length > sealLength && cursor.length % 4 !== 1) {
    const position = atob(cursor.slice(sealLength).replaceAll("-", "+").replaceAll("_", "/"));
    if (cursor.startsWith(seal(query, position))) return position;
  }
  return query.refuse("The cursor is not from a page with this collection, filter and order. Start again without it.");
}
