// The fields of a value, and their types, as the compiler works them out from a schema.

export type Scalar = string | number | boolean | null;
/** What can be indexed, compared and ordered. */
export type Comparable = Scalar | Date;

/** The top-level properties of each object in a union. */
export type KeyOf<Value> = unknown extends Value ? string : Value extends object ? keyof Value & string : never;

/** The scalars that a top-level property can hold. */
export type ScalarAt<Value, Key> = unknown extends Value
  ? Scalar
  : Value extends object
    ? Key extends keyof Value
      ? unknown extends Value[Key]
        ? Scalar
        : Extract<Value[Key], Scalar>
      : never
    : never;

/** A field and the type that it holds. */
interface FieldInfo<Path, Type> {
  /** The field as a query names it, such as "address.country". */
  path: Path;
  /** What the field can hold. */
  type: Type;
}

/** Paths are followed through this many objects and arrays, which keeps a recursive type finite. */
type MaxDepth = 6;

/** The properties of each object in a union, and all that lies inside them. */
type Properties<Value, Prefix extends string, Depth extends unknown[]> = Value extends object
  ? { [Key in keyof Value & string]: FieldAndInside<Value[Key], `${Prefix}${Key}`, Depth> }[keyof Value & string]
  : never;

type FieldAndInside<Type, Path extends string, Depth extends unknown[]> = unknown extends Type
  ? FieldInfo<Path | `${Path}.${string}` | `${Path}[]${string}`, Comparable | Comparable[]>
  : FieldInfo<Path, Type> | Inside<Type, Path, [...Depth, unknown]>;

type Inside<Type, Path extends string, Depth extends unknown[]> = Depth["length"] extends MaxDepth
  ? never
  : Type extends Comparable
    ? never
    : Type extends readonly (infer Element)[]
      ? FieldAndInside<Element, `${Path}[]`, Depth>
      : Properties<Type, `${Path}.`, Depth>;

type Fields<Value> = unknown extends Value ? FieldInfo<string, Comparable | Comparable[]> : Properties<Value, "", []>;

type PathsHolding<Field, Wanted> =
  Field extends FieldInfo<infer Path extends string, infer Type>
    ? [Extract<Type, Wanted>] extends [never]
      ? never
      : Path
    : never;

type TypeIn<Field, Wanted> =
  Field extends FieldInfo<infer Path, infer Type> ? (Wanted extends Path ? Type : never) : never;

/** The fields of `Value` that can hold a `Wanted`. */
export type FieldsHolding<Value, Wanted> = PathsHolding<Fields<Value>, Wanted>;

/** What the field can hold. */
export type TypeAt<Value, Field> = TypeIn<Fields<Value>, Field>;

/** Leaves out the fields that go through an array, unless a top-level property has that very name. */
export type WithoutElements<Value, Field> = Field extends `${string}[]${string}`
  ? Value extends unknown
    ? Extract<Field, keyof Value>
    : never
  : Field;

type Literal = "" | 0 | boolean | Literal[] | { [key: string]: Literal };

/**
 * Any type at all. As a constraint, it keeps `state: "paid"` in a callback's result from being widened to a string
 * before the type has been inferred.
 */
export type KeepingLiterals = Literal | {} | null | undefined;
