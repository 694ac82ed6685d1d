import type { CallOptions } from "../calls/options.js";
import type { WatchOptions } from "../watching/changes.js";
import type {
  Comparable,
  FieldsHolding,
  KeepingLiterals,
  KeyOf,
  Scalar,
  ScalarAt,
  TypeAt,
  WithoutElements,
} from "./field-types.js";
import type { RecordSchema } from "./schema.js";

/** A top-level property that can hold a string, number, boolean or null. */
export type RecordField<Value> = {
  [Key in KeyOf<Value>]: [ScalarAt<Value, Key>] extends [never] ? never : Key;
}[KeyOf<Value>];

/** A property, or a path such as "address.country", that can hold a string, number, boolean, null or `Date`. */
export type OrderField<Value> = RecordField<Value> | WithoutElements<Value, IndexField<Value>>;

/** An `OrderField`, or the elements of an array, such as "tags[]" or "lines[].sku". */
export type IndexField<Value> = FieldsHolding<Value, Comparable>;

/**
 * Lets queries filter and sort by some fields. An index has no name: it is known by its fields, in order, and by
 * whether it is unique.
 */
export interface RecordIndex<Field extends string = string> {
  /** List the fields that you match exactly first, then the fields that you sort by. */
  readonly fields: readonly Field[];
  /** No two records may agree in all of the fields, unless one of those is missing, null, an array or an object. */
  readonly unique?: boolean;
}

/**
 * A kind of record, as `defineCollection` returns it. It holds no data, and works with any adapter. Writes take
 * `Input`, and reads give `Value`.
 */
export interface Collection<Value = unknown, Input = Value> {
  /** Identifies the collection in the database. */
  readonly name: string;
  /** Checks each value that is written. Its output is what is stored. Reads do not run it. */
  readonly schema: RecordSchema<Input, Value>;
  /** The indexes that queries can use, and that writes keep up to date. */
  readonly indexes: readonly RecordIndex[];
  /** The fields that hold a `Date`. */
  readonly dates?: readonly string[];
  /** The version of the values' shape. Default: 1. */
  readonly version?: number;
  /** Turns a stored value of an earlier version into the schema's input. */
  migrate?(this: void, stored: unknown, fromVersion: number): Input;
  /** The field that holds the time at which a record expires. */
  readonly expiresAt?: string;
}

/** The name, schema and indexes of a collection, as you give them to `defineCollection`. */
export interface CollectionDeclaration<Input, Value> {
  /** Identifies the collection in the database. Declarations with the same name share their records. */
  name: string;
  /** Checks each value that is written, and gives the types of values, filters and indexes. */
  schema: RecordSchema<Input, Value>;
  /**
   * The indexes that queries can use. A field may be a path, "address.country", or each element of an array, "tags[]".
   * A top-level property that has that very name comes first.
   */
  indexes?: readonly NoInfer<RecordIndex<RecordField<Value> | IndexField<Value>>>[];
  /** Fields that hold a `Date`. They are stored as ISO text, and read, compared and ordered as dates. */
  dates?: readonly NoInfer<FieldsHolding<Value, Date>>[];
  /** Default 1. Raise it, with `migrate`, when stored values must change. A client with a lower one is then refused. */
  version?: number;
  /**
   * Turns a value of an earlier version, as plain JSON, into the schema's input. No read or query ever sees a value
   * that has not been through it. It may run more than once for a record.
   */
  migrate?(this: void, stored: unknown, fromVersion: number): NoInfer<Input>;
  /**
   * A field that holds a date or epoch milliseconds. From that time the record is absent for every call, its id and
   * unique values are free, and its space is given back with no help from the application.
   */
  expiresAt?: NoInfer<WithoutElements<Value, FieldsHolding<Value, Date | number>>>;
}

/** A record as it is read: its id, its version and its value. */
export interface StoredRecord<Value = unknown> {
  /** Identifies the record within its collection. */
  id: string;
  /** Opaque. Each write gives a record a version that its id never had, even before a delete. */
  version: string;
  /** The record's data, in a copy that is yours to change. */
  value: Value;
}

type Bound<T> = T extends string ? string : T extends number ? number : T extends Date ? Date : never;
type ElementOf<T> = T extends readonly (infer Element)[] ? Extract<Element, Comparable> : never;

/** Conditions on one field, which must all hold. A range or a prefix matches only values of its own type. */
export interface FieldFilter<T = Scalar> {
  /** The field equals this value. */
  eq?: T;
  /** The field equals one of these values. */
  in?: readonly T[];
  /** The field is greater than this value. */
  gt?: Bound<T>;
  /** The field is greater than or equal to this value. */
  gte?: Bound<T>;
  /** The field is less than this value. */
  lt?: Bound<T>;
  /** The field is less than or equal to this value. */
  lte?: Bound<T>;
  /** The field is a string that starts with this text. */
  prefix?: T extends string ? string : never;
  /** Whether the record must have the field, or must lack it. A field that is null exists. */
  exists?: boolean;
  /** The field is an array with this element. An index on "tags[]" serves `{ tags: { contains: "red" } }`. */
  contains?: ElementOf<T>;
}

type ValueFilter<T> = T | FieldFilter<T>;
type ArrayFilter<T> = [ElementOf<T>] extends [never] ? never : Pick<FieldFilter<T>, "contains">;
type ElementFilter<T> = T | Pick<FieldFilter<T>, "eq" | "in">;

type FilterOn<Value, Field, T = TypeAt<Value, Field>> =
  | ArrayFilter<T>
  | ([WithoutElements<Value, Field>] extends [never]
      ? ElementFilter<Extract<T, Comparable>>
      : ValueFilter<Extract<T, Comparable>>);

/**
 * The `where` of a query: a condition for each field that it names. A bare value means `eq`. `undefined` is refused, so
 * that a lost variable never widens a query. A field such as "tags[]" takes `eq` or `in`, and matches if any element
 * does.
 */
export type RecordFilter<Value> = {
  [Field in RecordField<Value> | FieldsHolding<Value, Comparable | readonly unknown[]>]?: FilterOn<Value, Field>;
};

/** Says which records to count. */
export interface CountQuery<Value = unknown> extends CallOptions {
  /** The conditions that a record must meet, all together. Default: every record matches. */
  where?: RecordFilter<Value>;
  /** Allows a query that no declared index serves, which may read the whole collection. */
  scan?: boolean;
}

/** Says which records to read, in what order, and how many. */
export interface RecordQuery<Value = unknown> extends CountQuery<Value> {
  /**
   * The field or fields to sort by. Missing comes first, then null, false, true, numbers, strings by UTF-8, and dates.
   * Ties go by id. Default: the field that has a range, a prefix or `exists: true`, if there is one.
   */
  orderBy?: OrderField<Value> | readonly OrderField<Value>[];
  /** "desc" reverses the whole order, ties included. Default: "asc". */
  direction?: "asc" | "desc";
  /** For `find`, the size of the page: 1 to 1,000, and 100 by default. For `list`, the most to give in all. */
  limit?: number;
  /** Goes on after the page that gave it. Only the same collection, filter and order accept it. */
  cursor?: string | undefined;
}

/** One page of a query's matches, as `find` and `watch` give it. */
export interface RecordPage<Value = unknown> {
  /** The records, in the query's order. */
  items: StoredRecord<Value>[];
  /** Pass it in the same query to get the next page. `undefined` on the last page. */
  cursor: string | undefined;
}

/**
 * Makes a write depend on the record's present state. Give at most one of the two. If it does not hold, the call fails
 * with `conflict` and changes nothing.
 */
export interface RecordCondition {
  /** Only if there is no such record. */
  ifAbsent?: boolean;
  /** Only if the record has this version. Present but `undefined` is `invalid-argument`. */
  ifVersion?: string;
}

/** Collects changes, each to a different record. */
export interface RecordBatch {
  /** Creates or replaces a record when the batch commits. */
  put<Value, Input>(
    collection: Collection<Value, Input>,
    id: string,
    value: NoInfer<Input>,
    condition?: RecordCondition,
  ): void;
  /** Removes a record when the batch commits. */
  delete(collection: Collection, id: string, condition?: Pick<RecordCondition, "ifVersion">): void;
  /** Makes the batch depend on a record that it leaves as it is. */
  check(collection: Collection, id: string, condition: RecordCondition): void;
}

/** JSON values by collection and id. An id is 1 to 1,024 bytes of UTF-8, without control characters. */
export interface Records extends AsyncDisposable {
  /** Reads one record, or gives `undefined` if there is none with this id. */
  get<Value, Input>(
    collection: Collection<Value, Input>,
    id: string,
    options?: CallOptions,
  ): Promise<StoredRecord<Value> | undefined>;
  /**
   * Creates or replaces a record. A value that the schema refuses, or that JSON would change, is `invalid-argument`.
   * One that breaks a unique index is `conflict`.
   */
  put<Value, Input>(
    collection: Collection<Value, Input>,
    id: string,
    value: NoInfer<Input>,
    options?: RecordCondition & CallOptions,
  ): Promise<{ version: string }>;
  /** Reads, changes and writes without losing another's write. `change` runs again after each race that it loses. */
  update<Value, Input extends KeepingLiterals>(
    collection: Collection<Value, Input>,
    id: string,
    change: (current: StoredRecord<Value> | undefined) => NoInfer<Input> | Promise<NoInfer<Input>>,
    options?: CallOptions,
  ): Promise<StoredRecord<Value>>;
  /** Removes a record. Deleting a missing record succeeds, unless `ifVersion` is given. */
  delete(collection: Collection, id: string, options?: Pick<RecordCondition, "ifVersion"> & CallOptions): Promise<void>;
  /**
   * Applies all of the changes that the synchronous `build` collects, or none. Unique indexes judge the end result.
   * Each record that is put gets the returned version.
   */
  batch(build: (batch: RecordBatch) => void, options?: CallOptions): Promise<{ version: string }>;
  /** One page, from one state of the data. A query that no declared index serves is `invalid-argument`. */
  find<Value, Input>(
    collection: Collection<Value, Input>,
    query?: NoInfer<RecordQuery<Value>>,
  ): Promise<RecordPage<Value>>;
  /** Every match, read page by page. A record that stays unchanged meanwhile comes exactly once. */
  list<Value, Input>(
    collection: Collection<Value, Input>,
    query?: NoInfer<RecordQuery<Value>>,
  ): AsyncIterable<StoredRecord<Value>>;
  /** How many records match. Like `find`, it needs a declared index that serves the query. */
  count<Value, Input>(collection: Collection<Value, Input>, query?: NoInfer<CountQuery<Value>>): Promise<number>;
  /**
   * Gives the query's first page now, and again whenever it differs, whichever client changed it. A slow reader skips
   * to the latest. An outage only delays a page.
   *
   * @example
   * ```ts no-run
   * import { memoryRecords } from "@portwise/adapter-memory";
   * import { defineCollection } from "@portwise/ports";
   * import { z } from "zod";
   *
   * const todos = defineCollection({ name: "todos", schema: z.object({ title: z.string() }) });
   * for await (const { items } of memoryRecords().watch(todos, { limit: 20 })) {
   *   console.log(items.map(({ value }) => value.title));
   * }
   * ```
   */
  watch<Value, Input>(
    collection: Collection<Value, Input>,
    query?: NoInfer<RecordQuery<Value>> & WatchOptions,
  ): AsyncIterable<RecordPage<Value>>;
  /**
   * Removes an index. Until then every client keeps it up to date, declared or not. A client that still declares it
   * builds it again.
   */
  dropIndex(collection: Collection, index: RecordIndex, options?: CallOptions): Promise<void>;
  /** Waits for calls in flight, and ends watches. Later calls fail with `closed`. */
  close(): Promise<void>;
}
