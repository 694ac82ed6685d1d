import type { RecordRow, RecordsCall, RecordTable } from "./driver.js";
import { matches } from "./filter.js";
import { eachPage } from "./indexes.js";
import { fieldsKey, last, least, recordOf, textKey } from "./keys.js";
import type { Plan } from "./planner.js";
import type { Query } from "./query.js";
import type { StoredRecord } from "./records.js";
import { answer, type Steps } from "./steps.js";

export interface Reading {
  readonly table: RecordTable;
  /** The number of the plan's index. */
  readonly index: number;
  readonly plan: Plan;
  readonly call: RecordsCall;
}

export function positionIn(query: Query, { id, value }: StoredRecord): string {
  return fieldsKey(value, query.order) + textKey(id);
}

function entryIn({ plan, call }: Reading): (row: RecordRow) => string {
  return (row) => fieldsKey(recordOf(row, call).value, plan.index?.fields ?? []) + row.key;
}

/** The first `wanted` matches after the query's cursor. */
export function* findRecords(reading: Reading, query: Query, wanted: number): Steps<StoredRecord[]> {
  const { table, index, plan, call } = reading;
  const { descending, after } = query;
  // The positions that can still be among the first. They close in as matches are found.
  let low = after === undefined || descending ? "" : after + least;
  let high = after !== undefined && descending ? after : last;
  const direct = plan.ordered && plan.rest.length === 0;
  const alone = direct && plan.prefixes.length === 1 && plan.intervals.length === 1;
  const best: { position: string; record: StoredRecord }[] = [];

  function keep(rows: RecordRow[]): boolean {
    let beyond = false;
    for (const row of rows) {
      const record = recordOf(row, call);
      const position = positionIn(query, record);
      beyond = position < low || position >= high;
      if (!beyond && matches(record.value, plan.rest)) best.push({ position, record });
    }
    best.sort((a, b) => (a.position < b.position === descending ? 1 : -1));
    const worst = best[wanted - 1];
    if (worst) {
      best.length = wanted;
      if (descending) low = worst.position + least;
      else high = worst.position;
    }
    return !(plan.ordered && beyond);
  }

  for (const prefix of plan.prefixes) {
    for (let [from, to] of descending ? plan.intervals.toReversed() : plan.intervals) {
      if (plan.ordered && low > from) from = low;
      if (plan.ordered && high < to) to = high;
      if (from >= to) continue;
      const range = { index, from: prefix + from, to: prefix + to };
      if (!direct) {
        yield* eachPage(table, range, descending, entryIn(reading), keep);
        continue;
      }
      const rows = yield* answer(table.scan(range, descending, wanted));
      if (alone) return rows.map((row) => recordOf(row, call));
      keep(rows);
    }
  }
  return best.map(({ record }) => record);
}

export function* countRecords(reading: Reading): Steps<number> {
  const { table, index, plan, call } = reading;
  let count = 0;
  const tally = (rows: RecordRow[]): boolean => {
    for (const row of rows) if (matches(recordOf(row, call).value, plan.rest)) count++;
    return true;
  };
  for (const prefix of plan.prefixes) {
    for (const [from, to] of plan.intervals) {
      const range = { index, from: prefix + from, to: prefix + to };
      if (plan.rest.length > 0) yield* eachPage(table, range, false, entryIn(reading), tally);
      else count += yield* answer(table.count(range));
    }
  }
  return count;
}
