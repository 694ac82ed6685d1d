import { maxIndexFields } from "./collection.js";
import type { Condition, Interval } from "./filter.js";
import { last } from "./keys.js";
import type { Query } from "./query.js";
import type { RecordIndex } from "./records.js";

/** Reads each interval under each prefix of one index. */
export interface Plan {
  /** `undefined` for the records by id. */
  readonly index: RecordIndex | undefined;
  readonly prefixes: readonly string[];
  readonly intervals: readonly Interval[];
  /** What follows a prefix in an entry is the record's position in the query's order. */
  readonly ordered: boolean;
  /** The conditions that the index leaves to be checked on each record. */
  readonly rest: readonly Condition[];
}

const everything: readonly Interval[] = [["", last]];

/** Uses the index's leading fields for as long as they have exact values, then one more for its intervals. */
function planOn(index: RecordIndex | undefined, { conditions, order }: Query, counting: boolean): Plan {
  const fields = index?.fields ?? [];
  let prefixes = [""];
  let intervals = everything;
  let rest = conditions;
  let at = 0;
  for (; at < fields.length; at++) {
    const condition = conditions.find(({ field }) => field === fields[at]);
    if (!condition) break;
    rest = rest.filter((other) => other !== condition);
    if (!condition.exact || (!counting && order.includes(condition.field))) {
      intervals = condition.intervals;
      break;
    }
    const longer: string[] = [];
    for (const prefix of prefixes) for (const [key] of condition.intervals) longer.push(prefix + key);
    prefixes = longer;
  }
  const ordered = fields.length - at === order.length && order.every((field, n) => field === fields[at + n]);
  return { index, prefixes, intervals, ordered, rest };
}

function adviceFor(query: Query, plans: readonly Plan[], counting: boolean): string {
  const { conditions, order } = query;
  const leading = conditions.filter(({ field, exact }) => exact && !order.includes(field)).map(({ field }) => field);
  const fields = [...leading, ...order];
  if (fields.length > maxIndexFields || planOn({ fields }, query, counting).rest.length > 0) {
    return "No index can serve this query: only one field can have a range, and it must come first in orderBy. Change the query";
  }
  const near = plans.find(({ index, rest }) => index && rest.length === 0 && conditions.length > 0)?.index;
  const otherOrder = near && order.length === 0 ? `, or order by ${JSON.stringify(near.fields)}` : "";
  return `No declared index serves this query. Add { fields: ${JSON.stringify(fields)} } to the collection's indexes${otherOrder}`;
}

/** An index serves a query if it holds just the matches, in their order, so that a page costs what it returns. */
export function planOf(query: Query, counting: boolean): Plan {
  const { indexes } = query.collection;
  const plans: Plan[] = [];
  for (let at = -1; at < indexes.length; at++) {
    const plan = planOn(at < 0 ? undefined : indexes[at], query, counting);
    if (plan.rest.length === 0 && (counting || plan.ordered)) return plan;
    plans.push(plan);
  }
  if (!query.scan) query.refuse(`${adviceFor(query, plans, counting)}, or pass scan: true.`);
  const cost = ({ rest, ordered }: Plan): number => 2 * rest.length + (counting || ordered ? 0 : 1);
  return plans.reduce((best, plan) => (cost(plan) < cost(best) ? plan : best));
}
