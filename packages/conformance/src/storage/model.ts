import type { ListOptions, PutOptions, Storage, WriteResult } from "@portwise/ports";
import fc from "fast-check";
import { collect, forEach } from "../checks/collect.js";
import { expectEqual, expectFailure, expectThat } from "../checks/expect.js";
import { show } from "../checks/show.js";
import { type Command, checkModel } from "../model/check-model.js";
import type { RuleContext } from "../role/role.js";
import type { StorageRules } from "./fixture.js";
import { descriptionOf, drain, expectKeys, expectLevel, expectStored, putEach } from "./inspect.js";
import { type Description, described, inUtf8Order, keysAfter, levelOf, plain, utf8 } from "./samples.js";

interface Written extends Description {
  key: string;
  text: string;
  version: string;
  /** The variable that holds this write's result, in the printed program. */
  name: string;
}

interface State {
  storage: Storage;
  objects: Map<string, Written>;
  history: Written[];
}

type Step = Command<State>;

const keys = ["a", "A", "a/b", "a/b/c", "a.b", "b/\uff5e", "b/\u{1f600}"];
const key = fc.constantFrom(...keys);
const prefix = fc.constantFrom("", "a", "a/", "a/b", "b/");
const text = fc.constantFrom("x", "y", "", "long \u20ac text");
const maybe = <T>(value: fc.Arbitrary<T>): fc.Arbitrary<T | undefined> => fc.option(value, { nil: undefined, freq: 2 });
const description = fc.constantFrom<Partial<Description>>(
  {},
  described("one"),
  { contentType: "text/two" },
  { metadata: { three: "3" } },
);

function nextName({ history }: State): string {
  return `write${history.length + 1}`;
}

function record(state: State, result: WriteResult, object: Omit<Written, "version" | "name">): void {
  expectEqual(result.size, utf8(object.text).length, "the size written");
  const clash = state.history.find(
    (old) => old.key === object.key && old.text !== object.text && old.version === result.version,
  );
  expectThat(!clash, `a version other than that of ${clash?.name}`, result.version);
  const written = { ...object, version: result.version, name: nextName(state) };
  state.objects.set(object.key, written);
  state.history.push(written);
}

/** `condition` is "absent", or how many writes of the key to go back for a version. */
function put(key: string, text: string, given: Partial<Description>, condition: "absent" | number | undefined): Step {
  return async (state, log) => {
    const earlier =
      typeof condition === "number" ? state.history.filter((old) => old.key === key).at(-condition) : undefined;
    const current = state.objects.get(key);
    const options: PutOptions = {
      ...given,
      ...(condition === "absent" && { ifAbsent: true }),
      ...(earlier && { ifVersion: earlier.version }),
    };
    const shown = earlier
      ? show(options).replace(/ifVersion: .*/, `ifVersion: ${earlier.name}.version }`)
      : show(options);
    const call = `storage.put(${show(key)}, ${show(text)}, ${shown})`;
    if (condition === "absent" ? current : earlier && earlier.version !== current?.version) {
      log(`await ${call}.catch((error) => error); // conflict`);
      await expectFailure(state.storage.put(key, text, options), "conflict");
      return;
    }
    log(`const ${nextName(state)} = await ${call};`);
    record(state, await state.storage.put(key, text, options), { ...plain, ...given, key, text });
  };
}

function update(key: string, given: Partial<Description>): Step {
  return async (state, log) => {
    log(
      `const ${nextName(state)} = await storage.update(${show(key)}, (current) => (current?.text() ?? "new") + "+", ${show(given)});`,
    );
    const result = await state.storage.update(key, (current) => `${current?.text() ?? "new"}+`, given);
    const old = state.objects.get(key);
    record(state, result, { ...plain, ...old, ...given, key, text: `${old?.text ?? "new"}+` });
  };
}

function copy(from: string, to: string): Step {
  return async (state, log) => {
    const source = state.objects.get(from);
    const call = `storage.copy(${show(from)}, ${show(to)})`;
    log(source ? `const ${nextName(state)} = await ${call};` : `await ${call}.catch((error) => error); // not-found`);
    if (source) record(state, await state.storage.copy(from, to), { ...source, key: to });
    else await expectFailure(state.storage.copy(from, to), "not-found");
  };
}

function remove(method: "delete" | "deletePrefix", target: string): Step {
  return async ({ storage, objects }, log) => {
    log(`await storage.${method}(${show(target)});`);
    await storage[method](target);
    for (const key of objects.keys())
      if (method === "delete" ? key === target : key.startsWith(target)) objects.delete(key);
  };
}

function read(method: "get" | "getStream" | "head", key: string, range?: { start: number; end?: number }): Step {
  return async ({ storage, objects }, log) => {
    const options = range && method !== "head" ? { range } : undefined;
    log(`await storage.${method}(${show(key)}${options ? `, ${show(options)}` : ""});`);
    const found = await (method === "head" ? storage.head(key) : storage[method](key, options));
    const model = objects.get(key);
    const whole = utf8(model?.text ?? "");
    expectEqual(
      found && { key: found.key, size: found.size, version: found.version, ...descriptionOf(found) },
      model && {
        key,
        size: whole.length,
        version: model.version,
        contentType: model.contentType,
        metadata: model.metadata,
      },
    );
    if (!found || method === "head") return;
    const object = found as NonNullable<Awaited<ReturnType<Storage["get" | "getStream"]>>>;
    expectEqual("stream" in object ? await drain(object) : object.bytes, whole.slice(range?.start, range?.end));
  };
}

function list(method: "list" | "keys" | "browse", options: ListOptions): Step {
  return async ({ storage, objects }, log) => {
    log(`for await (const entry of storage.${method}(${show(options)})) console.log(entry);`);
    const { prefix = "", after = "", limit } = options;
    const matching =
      method === "browse"
        ? levelOf(objects.keys(), prefix)
        : [...objects.keys()].filter((key) => key.startsWith(prefix));
    const expected = keysAfter(matching, after).slice(0, limit);
    if (method === "browse") return expectLevel(storage, expected, options);
    if (method === "keys") return expectKeys(storage, expected, options);
    expectEqual(
      (await collect(storage.list(options))).map(({ key, size, version }) => ({ key, size, version })),
      expected.map((key) => ({
        key,
        size: utf8(objects.get(key)?.text ?? "").length,
        version: objects.get(key)?.version,
      })),
    );
  };
}

const range = fc.record({ start: fc.nat(6), end: fc.nat(16) }, { requiredKeys: ["start"] });
const listOptions = fc.record({ prefix, after: fc.oneof(key, prefix), limit: fc.nat(3) }, { requiredKeys: [] });

const commands = fc.oneof(
  {
    weight: 7,
    arbitrary: fc
      .tuple(key, text, description, maybe(fc.constantFrom("absent" as const, 1, 2)))
      .map((args) => put(...args)),
  },
  { weight: 2, arbitrary: fc.tuple(key, description).map((args) => update(...args)) },
  { weight: 3, arbitrary: fc.tuple(key, key).map((args) => copy(...args)) },
  { weight: 2, arbitrary: key.map((target) => remove("delete", target)) },
  { weight: 1, arbitrary: prefix.map((target) => remove("deletePrefix", target)) },
  {
    weight: 5,
    arbitrary: fc.tuple(fc.constantFrom("get", "getStream", "head"), key, maybe(range)).map((args) => read(...args)),
  },
  {
    weight: 3,
    arbitrary: fc.tuple(fc.constantFrom("list", "keys", "browse"), listOptions).map((args) => list(...args)),
  },
);

function checkSequences(storage: Storage, context: RuleContext, runs: number): Promise<void> {
  return checkModel<State>(context, {
    commands,
    runs,
    maxCommands: 50,
    async start() {
      await forEach(keys, (each) => storage.delete(each));
      return { storage, objects: new Map(), history: [] };
    },
    async finish(state, log) {
      await list("list", {})(state, log);
      for (const each of inUtf8Order(state.objects.keys())) await read("get", each)(state, log);
    },
  });
}

export const modelRules: StorageRules = [
  {
    id: "model/sequences",
    title: "Random sequences of calls give what a simple model gives",
    check: ({ storage }, context) => checkSequences(storage, context, 16),
  },
  {
    id: "model/in-scope",
    title: "Random sequences of calls on a scope of a scope give what the model gives, and touch nothing outside",
    async check({ storage }, context) {
      const outside = ["a", "a/a", "a/b", "b/a"];
      await putEach(storage, outside);
      const scope = storage.scope("a/").scope("b/");
      await checkSequences(scope, context, 7);
      await putEach(scope, ["a", "a/b"]);
      await scope.delete("a");
      await expectKeys(scope, ["a/b"], { prefix: "a/b", limit: 1 });
      await scope.deletePrefix("");
      await expectKeys(storage, outside);
      await forEach(outside, (each) => expectStored(storage, each, each));
    },
  },
];
