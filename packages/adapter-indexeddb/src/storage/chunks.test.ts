import { expect, it } from "vitest";
import { census, deleteDatabase, withStore } from "../../test/raw.js";
import { filled, MiB, pausedBody, subject } from "../../test/subject.js";

const bodies = [
  { size: 16 * 1024, chunks: 0 },
  { size: 16 * 1024 + 1, chunks: 1 },
  { size: MiB + 1, chunks: 2 },
];

it.each(bodies)("leaves nothing of a body of $size bytes that is replaced or deleted", async (old) => {
  const { name, storage, connect } = subject();
  const other = connect();
  for (const { size, chunks } of bodies) {
    await storage.put("k", filled(old.size, 1));
    await other.put("k", filled(size, 2));
    expect(await census(name)).toEqual({ heads: 1, guards: Math.min(chunks, 1), chunks, uploads: 0 });
    expect((await storage.get("k"))?.bytes.at(-1)).toBe(2);
    await other.delete("k");
    expect(await census(name)).toEqual({ heads: 0, guards: 0, chunks: 0, uploads: 0 });
  }
});

it("keeps one body when large and small puts of a key share a transaction", async () => {
  const { name, storage } = subject();
  const sizes = [20_000, 1, 30_000, 40_000, 2, 3];
  await Promise.all(sizes.map((size) => storage.put("k", filled(size, 1))));
  const chunks = ((await storage.get("k"))?.size ?? 0) > 3 ? 1 : 0;
  expect(await census(name)).toEqual({ heads: 1, guards: chunks, chunks, uploads: 0 });
});

it("leaves nothing of an upload that fails, is aborted or loses its condition", async () => {
  const { name, storage } = subject();
  await storage.put("k", "old");
  async function* failing() {
    yield filled(2 * MiB + 1, 1);
    throw new Error("source");
  }
  await expect(storage.put("k", failing())).rejects.toThrow("source");
  const { body, paused } = pausedBody();
  const controller = new AbortController();
  const putting = storage.put("k", body, { signal: controller.signal });
  await paused;
  controller.abort("stop");
  await expect(putting).rejects.toBe("stop");
  await expect(storage.put("k", filled(2 * MiB, 1), { ifAbsent: true })).rejects.toMatchObject({ code: "conflict" });
  await expect.poll(() => census(name), { timeout: 30_000 }).toEqual({ heads: 1, guards: 0, chunks: 0, uploads: 0 });
});

it("sweeps abandoned uploads, and spares live ones", async () => {
  const { name, storage, connect } = subject();
  const { body, paused, resume } = pausedBody();
  const putting = storage.put("k", body);
  await paused;
  await withStore(name, (store) => {
    for (const [version, expires] of [
      ["1", 0],
      ["2", Date.now() - 1],
      ["3", Date.now() + 3_600_000],
    ] as const) {
      store.put({ version, expires }, version);
      store.put(filled(1, 1), [version, 0]);
    }
  });
  await connect().head("k");
  await expect.poll(() => census(name), { timeout: 30_000 }).toMatchObject({ chunks: 3, uploads: 2 });
  resume();
  await putting;
  expect((await storage.get("k"))?.size).toBe(2 * MiB + 10);
  expect(await census(name)).toEqual({ heads: 1, guards: 1, chunks: 4, uploads: 1 });
});

it("does not publish an upload whose first chunks went with the database", async () => {
  const { name, storage } = subject();
  const { body, paused, resume } = pausedBody();
  const putting = storage.put("k", body);
  await paused;
  await deleteDatabase(name);
  resume();
  await expect(putting).rejects.toMatchObject({ code: "unavailable", outcomeUnknown: false });
  await expect.poll(() => census(name), { timeout: 30_000 }).toEqual({ heads: 0, guards: 0, chunks: 0, uploads: 0 });
});

it("stores a stream that waits on a timer between chunks", async () => {
  const { storage } = subject();
  async function* slow() {
    for (const byte of [1, 2, 3]) {
      await new Promise((resolve) => setTimeout(resolve, 5));
      yield filled(MiB, byte);
    }
  }
  await storage.put("k", slow());
  const { bytes } = (await storage.get("k")) ?? {};
  expect([bytes?.length, bytes?.[0], bytes?.[MiB], bytes?.at(-1)]).toEqual([3 * MiB, 1, 2, 3]);
});

it("fails a stream with conflict once its object is replaced", async () => {
  const { storage } = subject();
  await storage.put("k", filled(2 * MiB, 1));
  const reader = (await storage.getStream("k"))?.stream.getReader();
  await reader?.read();
  await storage.put("k", filled(2 * MiB, 2));
  await expect(reader?.read()).rejects.toMatchObject({ code: "conflict" });
});
