import {
  type Collection,
  defineCollection,
  type RecordIndex,
  type RecordQuery,
  type RecordSchema,
  type Records,
} from "@portwise/ports";
import type { BackendFaults } from "../faults/faults.js";
import type { RuleContext, RuleDefinition } from "../role/role.js";

/** What a harness gives each rule of `recordsRole`. */
export interface RecordsFixture {
  /** The adapter under test, with no records in it. */
  records: Records;
  /** Another client of the same data. Without it, the rules that need one are reported "not-run". */
  connect?(): Records | Promise<Records>;
  /** Makes the backend fail beneath every client. Without it, the failure rules are reported "not-run". */
  faults?: BackendFaults;
  /** Called after each rule, when the role has closed `records` and every client that it connected. */
  tearDown?(): void | Promise<void>;
}

export type RecordsRules = readonly RuleDefinition<RecordsFixture>[];

/** Another client, which is closed when the rule ends. */
export async function anotherClient(fixture: RecordsFixture, context: RuleContext): Promise<Records> {
  if (!fixture.connect) return context.notRun("The fixture has no connect().");
  const client = await fixture.connect();
  context.defer(() => client.close());
  return client;
}

export function schemaOf(validate: RecordSchema["~standard"]["validate"]): RecordSchema {
  return { "~standard": { version: 1, validate } };
}

const anything = schemaOf((value) => ({ value }));

/** A collection that takes any value. A list of fields stands for an index that is not unique. */
export function collectionOf(name: string, ...indexes: (string[] | RecordIndex)[]): Collection {
  return defineCollection({
    name,
    schema: anything,
    indexes: indexes.map((index) => (Array.isArray(index) ? { fields: index } : index)),
  });
}

export function unique(...fields: string[]): RecordIndex {
  return { fields, unique: true };
}

export async function putAll(records: Records, collection: Collection, values: Record<string, unknown>): Promise<void> {
  await records.batch((batch) => {
    for (const [id, value] of Object.entries(values)) batch.put(collection, id, value);
  });
}

/** `count` values, under ids that sort as their numbers do. */
export function numbered(count: number, value: (n: number) => unknown): Record<string, unknown> {
  return Object.fromEntries(Array.from({ length: count }, (_, n) => [`r${String(n).padStart(5, "0")}`, value(n)]));
}

export async function idsOf(records: Records, collection: Collection, query?: RecordQuery): Promise<string[]> {
  return (await records.find(collection, query)).items.map(({ id }) => id);
}

export async function contentsOf(records: Records, collection: Collection): Promise<Record<string, unknown>> {
  return Object.fromEntries((await records.find(collection)).items.map(({ id, value }) => [id, value]));
}

/** The ids of each page. Gives up after `most` pages, so that a cursor which never ends is no hang. */
export async function pagesOf(
  records: Records,
  collection: Collection,
  query: RecordQuery,
  most = 100,
): Promise<string[][]> {
  const pages: string[][] = [];
  let cursor = query.cursor;
  do {
    const page = await records.find(collection, { ...query, cursor });
    pages.push(page.items.map(({ id }) => id));
    cursor = page.cursor;
  } while (cursor !== undefined && pages.length < most);
  return pages;
}

/** The ids that `list` gives, up to a number that no rule reaches. */
export async function listed(records: Records, collection: Collection, query?: RecordQuery): Promise<string[]> {
  const ids: string[] = [];
  for await (const { id } of records.list(collection, query)) if (ids.push(id) > 20_000) break;
  return ids;
}

/** "done", or the error's code, for each call, sorted. */
export async function outcomesOf(calls: Promise<unknown>[]): Promise<string[]> {
  const results = await Promise.allSettled(calls);
  return results.map((result) => (result.status === "fulfilled" ? "done" : String(result.reason?.code))).sort();
}
