import { untilAborted } from "../calls/abort.js";
import { invalid, kindOf } from "../calls/options.js";
import { utf8Length } from "../calls/text.js";
import { callError } from "../errors.js";
import { checkCollection, subjectOf } from "./collection.js";
import { jsonOf } from "./json.js";
import { textKey } from "./keys.js";
import type { Collection, RecordBatch, RecordCondition } from "./records.js";
import { type SchemaResult, schemaFailure } from "./schema.js";
import { withUnknownFields } from "./unknown-fields.js";

export interface Change {
  readonly kind: keyof RecordBatch;
  readonly collection: Collection;
  readonly subject: string;
  readonly key: string;
  readonly ifAbsent: boolean;
  readonly ifVersion: string | undefined;
  /** What a put stores, once its schema has answered. */
  json: string;
  /** For a delete: leaves the record alone unless it has expired. */
  readonly ifExpired?: boolean;
}

const ownerKey = Symbol.for("portwise.batchOwner");
const maxChanges = 10_000;
const maxBatchBytes = 32 * 1024 ** 2;

/** For a call that takes no condition, and would otherwise write as though it held. */
export function refuseConditions(operation: string, options: unknown, detail: string): void {
  if (typeof options !== "object" || options === null) return;
  if ((options as RecordCondition).ifAbsent || "ifVersion" in options) throw invalid(operation, undefined, detail);
}

/**
 * Marks a batch, and the `batch` method that makes it, so that `recordsOutbox` can tell a batch of other records. A
 * registered symbol is the same in every package.
 */
export function ownedBy<T extends object>(owner: symbol, marked: T): T {
  return Object.assign(marked, { [ownerKey]: owner });
}

/** Checks and captures the changes of one call. */
export class ChangeList {
  readonly changes: Change[] = [];
  bytes = 0;
  /** The schemas that have yet to answer. */
  readonly #validations: Promise<void>[] = [];
  readonly #previousJson: string | undefined;
  readonly #operation: string;
  readonly #named = new Set<string>();

  /** `previousJson` is the value that an update read. */
  constructor(operation: string, previousJson?: string) {
    this.#operation = operation;
    this.#previousJson = previousJson;
  }

  /** Waits for the async schemas. Gives `undefined` if there are none. */
  validated(signal: AbortSignal | undefined): Promise<unknown> | undefined {
    return this.#validations.length > 0 ? untilAborted(Promise.all(this.#validations), signal) : undefined;
  }

  add(kind: Change["kind"], declared: Collection, id: string, condition: RecordCondition = {}, value?: unknown): void {
    const operation = this.#operation;
    const collection = checkCollection(declared, operation);
    const subject = subjectOf(collection, id, operation);
    const refuse = (detail: string): never => {
      throw invalid(operation, subject, detail);
    };
    if (typeof condition !== "object" || condition === null || Array.isArray(condition))
      refuse(`The condition must be an object, not ${kindOf(condition)}.`);
    const { ifAbsent = false, ifVersion } = condition;
    if (typeof ifAbsent !== "boolean") refuse(`ifAbsent must be a boolean, not ${kindOf(ifAbsent)}.`);
    // `ifVersion: current?.version` must not turn into an unconditional write when the record is missing.
    if ("ifVersion" in condition && (typeof ifVersion !== "string" || ifVersion === ""))
      refuse("ifVersion must be a version that a read or a write gave. To require a missing record, use ifAbsent.");
    if (ifAbsent && ifVersion !== undefined) refuse("Give ifAbsent or ifVersion, not both.");
    if (ifAbsent && kind === "delete") refuse("A delete takes only ifVersion.");
    if (kind === "check" && !ifAbsent && ifVersion === undefined) refuse("A check needs ifAbsent or ifVersion.");
    const name = `${collection.name}\n${id}`;
    if (this.#named.has(name)) refuse("The batch names this record twice. Keep only its last change.");
    this.#named.add(name);
    const change: Change = { kind, collection, subject, key: textKey(id), ifAbsent, ifVersion, json: "" };
    this.changes.push(change);
    this.#checkSize();
    if (kind !== "put") return;
    const result = collection.schema["~standard"].validate(value);
    if (!("then" in result)) return this.#accept(change, value, result);
    const validation = Promise.resolve(result).then((answer) => this.#accept(change, value, answer));
    // Nobody waits for it if a later change is refused first.
    validation.catch(() => {});
    this.#validations.push(validation);
  }

  /** `owner` stands for the records that the batch belongs to. */
  collect(build: (batch: RecordBatch) => unknown, owner: symbol): void {
    const refuse = (detail: string): Error => invalid("batch", undefined, detail);
    if (typeof build !== "function") throw refuse(`Give it a function that collects changes, not ${kindOf(build)}.`);
    let open = true;
    let refusal: { error: unknown } | undefined;
    const add: ChangeList["add"] = (...change) => {
      if (!open) throw refuse("The batch has ended. Collect its changes before its function returns.");
      try {
        this.add(...change);
      } catch (error) {
        // Even if `build` catches it, since the batch would otherwise be applied in part.
        refusal ??= { error };
        throw error;
      }
    };
    let returned: unknown;
    try {
      const batch: RecordBatch = {
        put: (collection, id, value, condition) => add("put", collection, id, condition, value),
        delete: (collection, id, condition) => add("delete", collection, id, condition),
        check: (collection, id, condition) => add("check", collection, id, condition),
      };
      returned = build(ownedBy(owner, batch));
    } finally {
      open = false;
    }
    if (typeof (returned as Promise<unknown> | undefined)?.then === "function") {
      Promise.resolve(returned).catch(() => {});
      throw refuse("Its function must not be async. Read first, then pass the versions as conditions.");
    }
    if (refusal) throw refusal.error;
  }

  #accept(change: Change, input: unknown, result: SchemaResult<unknown>): void {
    if (result.issues) throw schemaFailure(this.#operation, change.subject, result.issues);
    const previous = this.#previousJson;
    const output = previous === undefined ? result.value : withUnknownFields(result.value, input, previous);
    change.json = jsonOf(output, change.collection, this.#operation, change.subject);
    this.bytes += utf8Length(change.json);
    this.#checkSize();
  }

  #checkSize(): void {
    if (this.changes.length <= maxChanges && this.bytes <= maxBatchBytes) return;
    const detail = "A batch holds at most 10,000 changes and 32 MiB of JSON. Split it.";
    throw callError("too-large", this.#operation, undefined, { detail });
  }
}
