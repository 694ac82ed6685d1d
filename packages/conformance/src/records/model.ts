import type { RecordQuery, Records } from "@portwise/ports";
import fc from "fast-check";
import { expectEqual, expectFailure } from "../checks/expect.js";
import { type Command, checkModel } from "../model/check-model.js";
import { collectionOf, pagesOf, type RecordsRules, unique } from "./fixture.js";
import { ascending } from "./queries.js";
import { expectedIds, type Fields } from "./query-model.js";

interface State {
  readonly records: Records;
  model: Map<string, Fields>;
}

const things = collectionOf("things", ["a"], ["a", "b"], ["b", "a"], unique("u"));

function commandsOf(): fc.Arbitrary<Command<State>> {
  // Mostly a few values, so that filters match and ties abound.
  const scalar = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(null, 1, 2, "a", "ab") },
    fc.constantFrom(...ascending.filter((each) => each !== undefined && String(each).length < 100)),
    fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
      fc.string({ unit: "binary", maxLength: 3 }),
    ),
  );
  const field = fc.oneof({ weight: 12, arbitrary: scalar }, fc.constant([1]));
  const value = fc.record(
    { a: field, b: field, c: field, u: fc.option(fc.nat(40)) },
    { requiredKeys: [], noNullPrototype: true },
  );
  const id = fc
    .tuple(fc.constantFrom("a", "B", "é", "\uffff", "😀"), fc.constantFrom("", " ", "1", "a"))
    .map((parts) => parts.join(""));
  const change = fc.record({ id, value: fc.option(value, { nil: undefined }) });
  const bound = scalar.filter((each) => typeof each === "string" || typeof each === "number");
  const exact = fc.oneof(scalar, fc.record({ in: fc.array(scalar, { maxLength: 6 }) }), fc.constant({ exists: false }));
  const range = fc.oneof(
    fc.dictionary(fc.constantFrom("gt", "gte", "lt", "lte"), bound, { minKeys: 1, maxKeys: 2 }),
    fc.constantFrom({ prefix: "" }, { prefix: "a" }, { exists: true }),
  );
  const any = fc.oneof(exact, range);
  const shape = fc.oneof(
    fc.record({ where: fc.record({ a: any }) }),
    fc.record({ where: fc.record({ a: exact, b: any }) }),
    fc.record({ where: fc.record({ b: exact }), orderBy: fc.constant("a") }),
    fc.record({ where: fc.record({ a: any }, { requiredKeys: [] }), orderBy: fc.constant(["a", "b"]) }),
    fc.record(
      {
        where: fc.dictionary(fc.constantFrom("a", "b", "c"), any, { maxKeys: 2 }),
        orderBy: fc.shuffledSubarray(["a", "b", "c"]),
        scan: fc.constant(true),
      },
      { requiredKeys: ["where", "scan"] },
    ),
  );
  const query = fc
    .tuple(shape, fc.constantFrom("asc", "desc"), fc.constantFrom(1, 2, 5, 100))
    .map(([given, direction, limit]) => ({ ...given, direction, limit }) as RecordQuery);
  const changes = fc.uniqueArray(change, { minLength: 1, maxLength: 10, selector: (each) => each.id });
  return fc.oneof(changes.map(write), { weight: 2, arbitrary: query.map(ask) });
}

function write(changes: { id: string; value: Fields | undefined }[]): Command<State> {
  return async (state, log) => {
    const next = new Map(state.model);
    const lines = changes.map(({ id, value }) => {
      if (value) next.set(id, value);
      else next.delete(id);
      const target = `things, ${JSON.stringify(id)}`;
      return value ? `batch.put(${target}, ${JSON.stringify(value)});` : `batch.delete(${target});`;
    });
    log(`await records.batch((batch) => { ${lines.join(" ")} });`);
    const call = () =>
      state.records.batch((batch) => {
        for (const { id, value } of changes) {
          if (value) batch.put(things, id, value);
          else batch.delete(things, id);
        }
      });
    const claimed = [...next.values()].map(({ u }) => u).filter((u) => typeof u === "number");
    if (new Set(claimed).size < claimed.length) await expectFailure(call, "conflict");
    else {
      await call();
      state.model = next;
    }
  };
}

function ask(query: RecordQuery): Command<State> {
  return async ({ records, model }, log) => {
    log(`await records.find(things, ${JSON.stringify(query)}); // and its further pages, and its count`);
    const ids = expectedIds(model, query);
    const { limit = 100, where, scan } = query;
    const pages = Array.from({ length: Math.ceil(ids.length / limit) || 1 }, (_, n) =>
      ids.slice(n * limit, (n + 1) * limit),
    );
    expectEqual(await pagesOf(records, things, query), pages, "The ids of each page");
    expectEqual(await records.count(things, { where, scan }), ids.length, "The count");
  };
}

export const modelRules: RecordsRules = [
  {
    id: "model/random-programs",
    title: "Random batches and queries agree with a model that filters and sorts plain values",
    check: ({ records }, context) =>
      checkModel<State>(context, {
        commands: commandsOf(),
        runs: 12,
        maxCommands: 60,
        async start() {
          const { items } = await records.find(things);
          await records.batch((batch) => {
            for (const { id } of items) batch.delete(things, id);
          });
          return { records, model: new Map() };
        },
        async finish({ model }, log) {
          log("await records.find(things);");
          const { items } = await records.find(things);
          expectEqual(
            items.map(({ id, value }) => [id, value]),
            expectedIds(model, {}).map((id) => [id, model.get(id)]),
          );
        },
      }),
  },
];
