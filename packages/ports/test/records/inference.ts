// Compiled by types.test.ts, which expects an error on each line marked "refused" and on no other.
import {
  type Collection,
  defineCollection,
  type RecordField,
  type RecordFilter,
  type RecordIndex,
  type RecordSchema,
  type Records,
  type StoredRecord,
} from "@portwise/ports";
import { z } from "zod";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

const schema = z.object({
  email: z.string(),
  age: z.number(),
  role: z.enum(["admin", "member"]).default("member"),
  joined: z.date().transform((date) => date.toISOString()),
  nick: z.string().nullish(),
  tags: z.array(z.string()),
});
const users = defineCollection({ name: "users", schema, indexes: [{ fields: ["role", "age"] }] });
defineCollection({ name: "users", schema, indexes: [{ fields: ["height"] }] }); // refused
defineCollection({ name: "users", schema, indexes: [{ fields: ["tags"] }] }); // refused

const shape = z.union([z.object({ radius: z.number() }), z.object({ side: z.number() })]);
const shapes = defineCollection({ name: "shapes", schema: shape, indexes: [{ fields: ["radius"] }] });

export async function use(records: Records): Promise<unknown> {
  const ada = { email: "ada@example.com", age: 36, joined: new Date(), tags: [] };
  await records.put(users, "ada", ada);
  await records.put(users, "ada", { ...ada, age: "36" }); // refused
  await records.put(users, "ada", { ...ada, joined: "2020" }); // refused
  await records.put(users, "ada", { email: "ada@example.com" }); // refused
  await records.batch((batch) => batch.put(users, "ada", ada));
  await records.batch((batch) => batch.put(shapes, "ada", ada)); // refused
  await records.update(users, "ada", (current) => ({ ...ada, age: (current?.value.age ?? 0) + 1 }));
  await records.update(users, "ada", () => ({ age: 1 })); // refused

  await records.find(users, { where: { role: "admin", age: { gte: 18 }, nick: null }, orderBy: ["age", "email"] });
  await records.find(users, { where: { role: { in: ["member"] }, joined: { prefix: "20" }, nick: { exists: false } } });
  await records.find(shapes, { where: { radius: { lt: 1 } }, orderBy: "side" });
  await records.find(users, { where: { height: 1 } }); // refused
  await records.find(users, { where: { age: "36" } }); // refused
  await records.find(users, { where: { age: null } }); // refused
  await records.find(users, { where: { age: { prefix: "3" } } }); // refused
  await records.find(users, { where: { email: { gt: 1 } } }); // refused
  await records.find(users, { where: { role: { in: ["owner"] } } }); // refused
  await records.find(users, { orderBy: "height" }); // refused
  await records.find(users, { orderBy: ["age", "tags"] }); // refused
  await records.count(users, { where: { role: "owner" } }); // refused
  records.list(users, { orderBy: "height" }); // refused

  const one = await records.get(users, "ada");
  const page = await records.find(users, { where: { role: "admin" } });
  const got: Same<NonNullable<typeof one>["value"], z.output<typeof schema>> = true;
  const found: Same<(typeof page.items)[number]["value"], z.output<typeof schema>> = true;
  const input: Same<NonNullable<typeof one>["value"], z.input<typeof schema>> = true; // refused
  return [got, found, input, one.value]; // refused
}

interface Node {
  name: string;
  children: Node[];
}
const node: z.ZodType<Node, Node> = z.lazy(() => z.object({ name: z.string(), children: z.array(node) }));
const invoice = z.object({
  state: z.enum(["open", "paid"]),
  due: z.date(),
  purge: z.number().optional(),
  customer: z.object({ address: z.object({ country: z.string() }).nullable() }),
  tags: z.array(z.enum(["red", "blue"])).optional(),
  lines: z.array(z.object({ sku: z.string(), shipped: z.date().optional() })),
  extra: z.record(z.string(), z.number()),
  tree: node,
  "form[]": z.number(),
});
const base = { name: "invoices", schema: invoice };
const invoices = defineCollection({
  ...base,
  dates: ["due", "lines[].shipped"],
  expiresAt: "purge",
  indexes: [{ fields: ["customer.address.country", "due"] }, { fields: ["tags[]"] }, { fields: ["lines[].sku"] }],
});
defineCollection({ ...base, indexes: [{ fields: ["extra.vat", "tree.children[].name"] }], expiresAt: "due" });
defineCollection({ ...base, indexes: [{ fields: ["customer.address.county"] }] }); // refused, naming customer.address.county
defineCollection({ ...base, indexes: [{ fields: ["lines[]"] }] }); // refused, naming lines[]
defineCollection({ ...base, dates: ["state"] }); // refused, naming state
defineCollection({ ...base, expiresAt: "state" }); // refused, naming state
defineCollection({ ...base, expiresAt: "lines[].shipped" }); // refused
defineCollection({ name: "shapes", schema: shape, version: 2, migrate: (_, from) => ({ side: from }) });
defineCollection({ name: "shapes", schema: shape, version: 2, migrate: () => ({ side: "1" }) }); // refused
const role = z.object({ role: z.enum(["admin", "member"]), tags: z.array(z.string()), n: z.number().default(1) });
defineCollection({ name: "roles", schema: role, version: 2, migrate: () => ({ role: "member", tags: [] }) });
defineCollection({
  name: "roles",
  schema: role,
  version: 2,
  migrate: (old) => ({ role: "admin", tags: [String(old)] }),
});
defineCollection({
  name: "roles",
  schema: role,
  version: 2,
  migrate: (old: { t: string }) => ({ role: "admin", tags: [old.t] }),
});
defineCollection({ name: "roles", schema: role, version: 2, migrate: () => ({ role: "member" }) }); // refused

const event = z.union([z.object({ kind: z.literal("a") }), z.object({ kind: z.literal("b"), size: z.number() })]);
const events = defineCollection({ name: "events", schema: event });
const anything = defineCollection({ name: "anything", schema: z.json(), indexes: [{ fields: ["a.b"] }] });

export async function query(records: Records): Promise<Date | undefined> {
  await records.find(invoices, {
    where: { "customer.address.country": "NO", due: { lt: new Date() } },
    orderBy: "due",
  });
  await records.find(invoices, { where: { tags: { contains: "red" }, "lines[].sku": { in: ["a"] }, "extra.vat": 1 } });
  await records.find(invoices, { where: { "form[]": { gt: 1 }, tags: { exists: false } }, orderBy: "form[]" });
  await records.find(events, { where: { kind: { in: ["a", "b"] }, size: { gt: 1 } } });
  await records.find(anything, { where: { "a.b": 1, tags: { contains: "x" } }, orderBy: "a" });
  await records.find(invoices, { where: { "customer.adress.country": "NO" } }); // refused, naming customer.adress.country
  await records.find(invoices, { where: { tags: { contains: "green" } } }); // refused
  await records.find(invoices, { where: { tags: "red" } }); // refused
  await records.find(invoices, { where: { state: { contains: "open" } } }); // refused
  await records.find(invoices, { where: { due: { gt: "2024" } } }); // refused
  await records.find(invoices, { where: { "lines[].sku": { prefix: "a" } } }); // refused
  await records.find(invoices, { orderBy: "tags[]" }); // refused, naming tags[]
  return (await records.get(invoices, "a"))?.value.due;
}

export function repository<Value>(
  records: Records,
  schema: RecordSchema<Value>,
  indexes: RecordIndex<RecordField<Value>>[],
) {
  const collection = defineCollection<Value, Value>({ name: "generic", schema, indexes });
  return (where: RecordFilter<Value>, orderBy: RecordField<Value>) => records.find(collection, { where, orderBy });
}

interface Customer {
  name: string;
  joined: Date;
  address: { country: string };
}

// A RecordField is a key of the value, so it is never a path.
export function cell(customer: Customer, column: RecordField<Customer>): string {
  return customer[column];
}

export async function change(records: Records): Promise<Records["update"]> {
  await records.update(invoices, "a", (current) => ({ ...current!.value, state: "paid", tags: ["red"] }));
  await records.update(invoices, "a", async (current) => ({ ...current!.value, state: "paid", lines: [] }));
  await records.update(invoices, "a", (current) => ({ ...current!.value, state: "lost" })); // refused
  await records.update(anything, "a", (current) => current?.value ?? { a: [1] });
  // An application's own implementation, with the signature of 1.0.0.
  return <Value, Input>(
    collection: Collection<Value, Input>,
    id: string,
    next: (current: StoredRecord<Value> | undefined) => NoInfer<Input> | Promise<NoInfer<Input>>,
  ) => records.update(collection, id, next);
}

// An application's own helpers, generic in the value, as 1.0.0 allowed them.
export function conditionOn<Value>(where: RecordFilter<Value>, field: RecordField<Value>) {
  return where[field];
}

export function filterOn<Value, Field extends RecordField<Value>>(field: Field, condition: RecordFilter<Value>[Field]) {
  const where: RecordFilter<Value> = {};
  where[field] = condition;
  return where;
}
