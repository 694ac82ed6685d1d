import type { FieldFilter, RecordQuery } from "@portwise/ports";

// What a query means, by filtering and sorting plain values. It shares nothing with the keys that adapters store.

export type Fields = Record<string, unknown>;

const encoder = new TextEncoder();

function rankOf(value: unknown): number {
  return value === null ? 1 : ["undefined", "null", "boolean", "number", "string", "object"].indexOf(typeof value);
}

function compare(a: unknown, b: unknown): number {
  if (rankOf(a) !== rankOf(b)) return rankOf(a) - rankOf(b);
  if (a === b || typeof a === "object") return 0;
  if (typeof a !== "string") return Number(a) < Number(b) ? -1 : 1;
  const left = encoder.encode(a);
  const right = encoder.encode(b as string);
  const at = left.findIndex((byte, index) => byte !== right[index]);
  return at < 0 ? -1 : (left[at] as number) - (right[at] ?? -1);
}

function filterOf(given: unknown): FieldFilter {
  return typeof given === "object" && given !== null ? given : { eq: given as string };
}

function holds(value: unknown, filter: FieldFilter): boolean {
  const bounded = (bound: unknown, test: (sign: number) => boolean): boolean =>
    bound === undefined || (typeof bound === typeof value && test(compare(value, bound)));
  return (
    (filter.eq === undefined || filter.eq === value) &&
    (filter.in?.includes(value as string) ?? true) &&
    (filter.exists === undefined || filter.exists === (value !== undefined)) &&
    (filter.prefix === undefined || (typeof value === "string" && value.startsWith(filter.prefix))) &&
    bounded(filter.gt, (sign) => sign > 0) &&
    bounded(filter.gte, (sign) => sign >= 0) &&
    bounded(filter.lt, (sign) => sign < 0) &&
    bounded(filter.lte, (sign) => sign <= 0)
  );
}

export function expectedIds(records: ReadonlyMap<string, Fields>, query: RecordQuery): string[] {
  const filters = Object.entries(query.where ?? {}).map(([field, given]) => ({ field, filter: filterOf(given) }));
  const ranged = filters.filter(({ filter }) => filter.eq === undefined && !filter.in && filter.exists !== false);
  const order = query.orderBy === undefined ? ranged.map(({ field }) => field).sort() : [query.orderBy].flat();
  const ids = [...records]
    .filter(([, value]) => filters.every(({ field, filter }) => holds(value[field], filter)))
    .sort(([idA, a], [idB, b]) => order.map((field) => compare(a[field], b[field])).find(Boolean) ?? compare(idA, idB))
    .map(([id]) => id);
  return query.direction === "desc" ? ids.reverse() : ids;
}
