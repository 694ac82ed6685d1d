import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { postgresPool, sql, startPgBouncer, startPostgres } from "@portwise/rigs/postgres";
import pg from "pg";
import { describe, expect, it, onTestFinished } from "vitest";
import { postgresRecords, postgresStorage } from "../src/index.js";
import { collectionOf, MiB, patterned, scratchDatabase, upTo, useServer } from "./database.js";

const server = useServer();
const users = collectionOf("users", { fields: ["email"], unique: true });

type Database = ReturnType<typeof scratchDatabase>;

/** Uses each kind of statement of both adapters. */
async function expectWorking(database: Database, id = "ada") {
  const [records, storage] = [database.records(), database.storage()];
  await records.put(users, id, { email: id });
  await records.update(users, id, () => ({ email: `${id}@example.com` }));
  expect((await records.find(users, { where: { email: `${id}@example.com` } })).items).toMatchObject([{ id }]);
  const bytes = patterned(MiB + 1);
  await storage.put(id, bytes);
  await storage.copy(id, `${id}-copy`);
  await storage.delete(id);
  expect(bytes.equals((await storage.get(`${id}-copy`))?.bytes ?? Buffer.alloc(0))).toBe(true);
  expect(await storage.keys({ prefix: id })[Symbol.asyncIterator]().next()).toMatchObject({ value: `${id}-copy` });
}

function changed(parts: Partial<URL>) {
  return { url: Object.assign(new URL(server().url), parts).href };
}

async function expectBothRefused(database: Database, error: object) {
  await expect(database.records().put(users, "ada", {})).rejects.toMatchObject({ outcomeUnknown: false, ...error });
  await expect(database.storage().put("ada", "")).rejects.toMatchObject({ outcomeUnknown: false, ...error });
}

describe.each([postgresRecords, postgresStorage])("$name", (factory) => {
  it("refuses wrong options at once, and connects to nothing until it is used", async () => {
    const { pool } = scratchDatabase(server());
    const client = new pg.Client({ connectionString: server().url });
    const schemas = ["", "a\0b", "\ud800", "é".repeat(32), "pg_mine", 1, null].map((schema) => ({ pool, schema }));
    for (const options of [undefined, {}, pool, { pool: server().url }, { pool: client }, ...schemas]) {
      expect(() => factory(options as never)).toThrow(expect.objectContaining({ code: "invalid-argument" }));
    }
    await factory({ pool }).close();
    expect(pool.totalCount).toBe(0);
  });
});

describe("the schema", () => {
  it('is "portwise" by default, and has the versions of both formats', async () => {
    const { pool } = scratchDatabase(server());
    await using records = postgresRecords({ pool });
    await using storage = postgresStorage({ pool });
    await Promise.all([records.get(users, "ada"), storage.get("ada")]);
    expect(await sql(server(), "select * from portwise.portwise_formats order by name")).toEqual([
      { name: "records", version: 1 },
      { name: "storage", version: 1 },
    ]);
  });

  it("is created once when many servers start together", async () => {
    const first = scratchDatabase(server());
    const others = upTo(7).map(() => scratchDatabase(server(), { schema: first.schema, max: 2 }));
    await Promise.all([first, ...others].map((database, n) => expectWorking(database, `user${n}`)));
    expect(await first.records().count(users)).toBe(8);
  });

  it.each(['a"b; --', "it's $1 \\ $body$ $body0$ $&", "Mixed Case", "$user", "é".repeat(31), "public"])(
    "can be named %j",
    async (schema) => {
      const database = scratchDatabase(server(), { schema });
      await expectWorking(database);
      const tables = "select tablename from pg_tables where schemaname = $1";
      expect(await database.sql(tables, [schema])).toContain("portwise_records_rows");
    },
  );

  it("is refused, untouched, if its format is newer, also by a client that is already open", async () => {
    const database = scratchDatabase(server());
    const { schema } = database;
    const [records, storage] = [database.records(), database.storage()];
    await Promise.all([records.put(users, "old", {}), storage.put("old", "")]);
    await database.sql(`update ${schema}.portwise_formats set version = 2`);
    await expectBothRefused(database, { code: "unsupported", message: expect.stringContaining("format 2") });
    expect(await database.sql(`select id from ${schema}.portwise_records`)).toEqual(["old"]);
    expect(await database.sql(`select key from ${schema}.portwise_storage_objects`)).toEqual(["old"]);

    await database.sql(`drop function ${schema}.portwise_records_read`);
    await database.sql(`alter table ${schema}.portwise_storage_objects rename to later`);
    await expect(records.get(users, "old")).rejects.toMatchObject({ code: "unsupported" });
    await expect(storage.get("old")).rejects.toMatchObject({ code: "unsupported" });
  });

  it("is corrupt, and not empty, if a table was dropped", async () => {
    const database = scratchDatabase(server());
    await expectWorking(database);
    await database.sql(`drop table ${database.schema}.portwise_records_rows cascade`);
    await database.sql(`drop table ${database.schema}.portwise_storage_objects`);
    await expectBothRefused(database, { code: "corrupt" });
  });

  it("is refused after a rename, and never reaches the schema that took its old name", async () => {
    const first = scratchDatabase(server());
    const { schema } = first;
    await expectWorking(first, "old");
    await first.sql(`alter schema ${schema} rename to renamed`);
    const successor = scratchDatabase(server(), { schema });
    await expectWorking(successor, "new");

    const renamed = scratchDatabase(server(), { schema: "renamed" });
    const refusal = { code: "unsupported", message: expect.stringContaining("renamed") };
    await expect(renamed.records().get(users, "new")).rejects.toMatchObject(refusal);
    await expectBothRefused(renamed, refusal);
    expect(await successor.sql(`select id from ${schema}.portwise_records`)).toEqual(["new"]);

    await first.sql(`drop schema ${schema} cascade; alter schema renamed rename to ${schema}`);
    expect(await first.records().get(users, "old")).toBeDefined();
  });

  it("opens as format 1 left it", async () => {
    const dump = gunzipSync(readFileSync(new URL("fixtures/format-1.sql.gz", import.meta.url))).toString();
    const database = scratchDatabase(server(), { schema: "format_1" });
    await sql(server(), dump);
    const [records, storage] = [database.records(), database.storage()];
    const long = "x".repeat(3000);
    expect((await records.find(users, { orderBy: "email" })).items).toMatchObject([
      { id: "zoë", value: { email: "a\0é", age: 36 } },
      { id: "long", value: { email: long } },
    ]);
    await expect(records.put(users, "twin", { email: long })).rejects.toMatchObject({ code: "conflict" });
    await records.delete(users, "long");
    await records.put(users, "twin", { email: long });

    const small = await storage.get("notes/é.txt");
    expect(small).toMatchObject({ contentType: "text/plain", metadata: { by: "zoë" }, size: 5 });
    expect(small?.text()).toBe("Hello");
    expect(patterned(MiB + 1000).equals((await storage.get("large"))?.bytes ?? Buffer.alloc(0))).toBe(true);
    await expectWorking(database);
  });
});

describe("the server", () => {
  it("does not sort by bytes in these tests", async () => {
    expect(await sql(server(), "select 'a' < 'B' as sorted")).toEqual([{ sorted: true }]);
  });

  it("may give the role nothing but its schema", async () => {
    await sql(server(), "create role app login password 'secret'");
    await sql(server(), "revoke all on database postgres from public; grant connect on database postgres to app");
    const database = scratchDatabase(changed({ username: "app", password: "secret" }));
    await expectBothRefused(database, { code: "permission-denied", message: expect.stringContaining("its owner") });
    const records = database.records();
    await expect(records.get(users, "ada")).rejects.toMatchObject({ code: "permission-denied" });
    await sql(server(), `create schema ${database.schema} authorization app`);
    expect(await records.get(users, "ada")).toBeUndefined();
    await expectWorking(database);
  });

  it("may be behind pgbouncer in transaction mode", async () => {
    const pooler = await startPgBouncer(server());
    onTestFinished(() => pooler.stop());
    const database = scratchDatabase(pooler);
    await Promise.all(upTo(8).map((n) => expectWorking(database, `user${n}`)));
  });

  it("may have unusual settings, and the pool its own type parsers and one client", async () => {
    const options = "-c search_path= -c bytea_output=escape -c standard_conforming_strings=off -c DateStyle=German";
    await expectWorking(scratchDatabase(server(), { options, max: 1, types: { getTypeParser: () => () => "mine" } }));
  });

  it("says what is wrong with the password, the database or its encoding", async () => {
    await expectBothRefused(scratchDatabase(changed({ password: "wrong" })), { code: "permission-denied" });
    await expectBothRefused(scratchDatabase(changed({ pathname: "/latin" })), { code: "invalid-argument" });
    await sql(server(), "create database latin template template0 encoding 'LATIN1' locale 'C'");
    const message = expect.stringContaining("LATIN1");
    await expectBothRefused(scratchDatabase(changed({ pathname: "/latin" })), { code: "unsupported", message });
  });

  it("can be read, but not written, while it is read-only", async () => {
    const database = scratchDatabase(server());
    await expectWorking(database);
    const options = "-c default_transaction_read_only=on";
    const readOnly = scratchDatabase(server(), { schema: database.schema, options });
    expect(await readOnly.records().count(users)).toBe(1);
    expect(await readOnly.storage().head("ada-copy")).toBeDefined();
    await expectBothRefused(readOnly, { code: "permission-denied" });
  });
});

describe("the pool", () => {
  it("loses its idle clients without an uncaught error", async () => {
    const database = scratchDatabase(server(), { application_name: "idle" });
    await expectWorking(database);
    await database.records().close();
    await database.sql("select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'idle'");
    await expect.poll(() => database.pool.totalCount, { timeout: 30_000 }).toBe(0);
    await expectWorking(database, "bob");
  });

  it("is left open, and as it was, by closing", async () => {
    const database = scratchDatabase(server());
    const { pool } = database;
    const clients = upTo(20).map(database.records);
    await Promise.all(clients.map((records) => records.get(users, "ada")));
    expect(pool.listenerCount("error")).toBe(1);
    await Promise.all(clients.map((records) => records.close()));
    expect([pool.listenerCount("error"), pool.idleCount]).toEqual([0, pool.totalCount]);
    expect((await pool.query("select 1 as one")).rows).toEqual([{ one: 1 }]);
    await pool.end();
    await expectBothRefused(database, { code: "closed" });
  });
});

describe("the rig, given a server by PORTWISE_POSTGRES_URL", () => {
  it("names it without the password, and leaves it running", async () => {
    const external = await startPostgres("external", { PORTWISE_POSTGRES_URL: server().url });
    expect(external.name).toBe(`${server().name} at 127.0.0.1:${server().port}`);
    await external.stop();
    const pool = postgresPool(external);
    expect((await pool.query("select")).rowCount).toBe(1);
    await pool.end();
  });

  it("refuses a URL that names no host", async () => {
    await expect(startPostgres("external", { PORTWISE_POSTGRES_URL: "nonsense" })).rejects.toThrow("must be a URL");
  });
});
