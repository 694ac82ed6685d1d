import { type Message, messageLimits, type RecordBatch } from "@portwise/ports";
import { describe, expect, it } from "vitest";
import stored from "./records-format-1.json" with { type: "json" };
import { all, collection, deaf, note, recordsWorld } from "./world.js";

const orders = collection("orders");

describe("enqueue", () => {
  it("sends a message if its batch commits, and only then", async () => {
    const { open, records, sentIds } = recordsWorld();
    const box = open();
    const order = (orderId: string, messageId: string, andThen = () => {}) =>
      records.batch((batch) => {
        batch.put(orders, orderId, {}, { ifAbsent: true });
        box.enqueue(batch, note(messageId));
        andThen();
      });
    await order("1", "a");
    await expect(order("1", "b")).rejects.toMatchObject({ code: "conflict" });
    await expect(order("2", "c", () => expect.fail("changed my mind"))).rejects.toThrow("changed my mind");
    await box.drain();
    expect(sentIds()).toEqual(["a"]);
    await order("2", "b");
    await box.drain();
    expect(sentIds()).toEqual(["a", "b"]);
  });

  it("drops a repeated id without failing the batch, also within one batch", async () => {
    const { open, records, notifier, people } = recordsWorld();
    people.add("bo");
    const box = open();
    for (const id of ["1", "2"]) {
      await records.batch((batch) => {
        batch.put(orders, id, {});
        for (const [n, to] of ["ada", "ada", "bo"].entries())
          box.enqueue(batch, { ...note("a", to), body: `${id}.${n}` });
      });
      await box.drain();
    }
    expect(notifier.sent.map(({ body }) => body)).toEqual(["1.0", "1.2"]);
    expect(await records.count(orders)).toBe(2);
  });

  it("gives equal messages different ids, also in processes that start together", async () => {
    const { open, records, sentIds } = recordsWorld();
    const boxes = [open(), open()];
    const ids: string[] = [];
    await records.batch((batch) => {
      for (const box of [...boxes, ...boxes]) ids.push(box.enqueue(batch, note()).id);
    });
    await Promise.all(boxes.map((box) => box.flush()));
    expect(sentIds().sort()).toEqual([...new Set(ids)].sort());
    expect(sentIds()).toHaveLength(4);
  });

  it("does not wait for the next poll, though the batch takes a while to commit", async () => {
    const { open, records, clock, sentIds } = recordsWorld();
    const box = open({ pollMs: 60_000 });
    await box.flush();
    records.simulate.latency(40);
    const committed = records.batch((batch) => void box.enqueue(batch, note("a")));
    await clock.advance(0);
    records.simulate.latency(0);
    await Promise.all([committed, clock.advance(150)]);
    expect(sentIds()).toEqual(["a"]);
  });

  it("throws for a wrong message, a wrong batch or a closed outbox, and the batch stores nothing", async () => {
    const { open, records, countMessages } = recordsWorld();
    const box = open();
    const order = (message: Message) =>
      records.batch((batch) => {
        batch.put(orders, "1", {});
        box.enqueue(batch, message);
      });
    await expect(order({ ...note(), subject: "a\nb" })).rejects.toMatchObject({ code: "invalid-argument" });
    await expect(order({ ...note(), html: "x".repeat(2 ** 21) })).rejects.toMatchObject({ code: "too-large" });
    expect(() => box.enqueue(records as never, note())).toThrow(expect.objectContaining({ code: "invalid-argument" }));
    await box.close();
    await expect(order(note())).rejects.toMatchObject({ code: "closed" });
    expect([await records.count(orders), await countMessages()]).toEqual([0, 0]);
  });

  it("refuses a batch of other records, where nobody would look for the message", async () => {
    const [{ open }, other] = [recordsWorld(), recordsWorld()];
    const ordering = other.records.batch((batch) => {
      batch.put(orders, "1", {});
      open().enqueue(batch, note());
    });
    await expect(ordering).rejects.toMatchObject({
      code: "invalid-argument",
      message: expect.stringContaining("other records"),
    });
    expect([await other.records.count(orders), await other.countMessages()]).toEqual([0, 0]);
  });

  it("takes a batch through a wrapper of its records", async () => {
    const { open, records, sentIds } = recordsWorld();
    const wrapped = { ...records, batch: (build) => records.batch(build) };
    const box = open({ records: wrapped });
    await wrapped.batch((batch) => void box.enqueue(batch, note("a")));
    await box.drain();
    expect(sentIds()).toEqual(["a"]);
  });

  it("fits the message that grows most in JSON into one batch, and leaves none of it behind", async () => {
    const { open, records, notifier, countMessages } = recordsWorld();
    const box = open();
    const [body, html, content] = [messageLimits.body, messageLimits.html, messageLimits.attachments].map((size) =>
      "\u0001".repeat(size),
    ) as [string, string, string];
    const message = { ...note("a"), body, html, attachments: [{ name: "a", content }] };
    await records.batch((batch) => void box.enqueue(batch, message));
    await box.drain();
    expect(JSON.stringify(notifier.sent) === JSON.stringify([message])).toBe(true);
    expect(await countMessages()).toBe(0);
  });
});

it("keeps outboxes with different names apart", async () => {
  const { open, sentIds } = recordsWorld();
  for (const box of [open(), open({ name: "hooks" })]) {
    await box.notify(note("a"));
    await box.drain();
  }
  expect(sentIds()).toEqual(["a", "a"]);
});

describe("a backlog", () => {
  async function backlog(options: Parameters<ReturnType<typeof recordsWorld>["open"]>[0] = {}) {
    const world = recordsWorld();
    const box = world.open(options);
    const ids = Array.from({ length: 600 }, (_, n) => `m${n}`);
    await world.records.batch((batch) => ids.forEach((id) => void box.enqueue(batch, note(id))));
    return { ...world, box, ids };
  }

  it("is leased and deleted in a few batches when the store is what takes time", async () => {
    const { open, records, clock, box, ids, sentIds } = await backlog({ notifier: deaf(), closeTimeoutMs: 0 });
    await box.close();
    let batches = 0;
    const counting = { ...records, batch: (build: (batch: RecordBatch) => void) => (batches++, records.batch(build)) };
    records.simulate.latency(1);
    await Promise.all([open({ records: counting }).drain(), clock.advance(100)]);
    expect(sentIds().sort()).toEqual(ids.sort());
    expect(batches).toBeLessThan(30);
  });

  it.each(["its lease is a third gone", "it closes"])(
    "is handed on by a process that stalls, when %s",
    async (when) => {
      const stalls = { calls: 0, ...deaf() };
      const notify = (message: Message) => (++stalls.calls <= 8 ? Promise.resolve({ id: "" }) : stalls.notify(message));
      const { open, box, clock, sentIds, errors } = await backlog({ notifier: { ...stalls, notify } });
      await clock.advance(100);
      const other = open();
      await other.flush();
      expect(sentIds().length).toBeLessThan(600 - 16);
      if (when === "it closes") void box.close();
      await clock.advance(when === "it closes" ? 0 : 10_000);
      await other.flush();
      // All but the eight that it delivered, and the eight that it is stuck on.
      expect(new Set(sentIds()).size).toBe(600 - 16);
      expect(errors).toEqual([]);
    },
  );

  it("loses no last attempt to a process that dies before making it", async () => {
    const { open, openDying, box, clock } = await backlog({ notifier: deaf(), closeTimeoutMs: 0 });
    await box.close();
    let calls = 0;
    const notify = (message: Message) => (++calls <= 8 ? Promise.resolve({ id: "" }) : deaf().notify(message));
    openDying(4, { maxAttempts: 1, notifier: { ...deaf(), notify } });
    await clock.advance(100);
    const next = open({ maxAttempts: 1 });
    await clock.advance(31_000);
    expect((await all(next.givenUp())).length).toBe(calls - 8);
  });

  it("does not starve a retry", async () => {
    const { notifier, clock, sentIds, box } = await backlog({ concurrency: 1, backoffMs: 10 });
    notifier.simulate.failure({ code: "unavailable" });
    notifier.simulate.latency(100);
    await clock.advance(1000);
    expect(sentIds()).toContain("m0");
    await Promise.all([box.close(), clock.advance(100)]);
  });
});

describe("the stored format", () => {
  it("1 is resumed from", async () => {
    const { open, records, clock, notifier, people, sentIds, errors } = recordsWorld();
    for (const [name, rows] of Object.entries(stored)) {
      for (const [id, value] of Object.entries(rows)) await records.put(collection(name), id, value);
    }
    const box = open();
    await box.notify(note("delivered"));
    await box.flush();
    expect(notifier.sent).toEqual([{ ...note("in-chunks"), attachments: [{ name: "a.txt", content: "é" }] }]);
    await clock.advance(21_000);
    expect(await all(box.givenUp())).toMatchObject([{ gaveUpAt: 1893455800100, error: { message: "No such user." } }]);
    people.add("bo");
    await box.retry("given-up");
    await box.drain();
    expect(sentIds()).toEqual(["in-chunks", "backing-off", "leased", "given-up"]);
    expect(errors).toEqual([]);
  });

  it("is left untouched if it is newer", async () => {
    const { open, records, countMessages } = recordsWorld();
    await records.put(collection("outbox.header"), "outbox", { format: 2 });
    const box = open();
    const enqueue = () => records.batch((batch) => void box.enqueue(batch, note()));
    for (const call of [() => box.notify(note("a")), box.drain, enqueue, () => all(box.givenUp())]) {
      await expect(call()).rejects.toMatchObject({ code: "unsupported" });
    }
    expect(await countMessages()).toBe(0);
  });

  it("has a damaged record set aside, and a message with a missing chunk given up", async () => {
    const { open, records, sentIds, errors } = recordsWorld();
    const messages = collection("outbox.messages");
    await records.put(messages, "0", { dueAt: 0, message: { to: "ada" } });
    await records.put(messages, "1", { dueAt: 0, message: note("cut"), acceptedAt: 0, attempts: 0, chunks: 1 });
    const box = open();
    await box.notify(note("a"));
    await box.drain();
    expect(sentIds()).toEqual(["a"]);
    expect(errors.sort((a, b) => Number(a.gaveUp) - Number(b.gaveUp))).toMatchObject([
      { error: { code: "corrupt" }, gaveUp: false },
      { error: { code: "corrupt" }, gaveUp: true },
    ]);
    expect((await records.get(collection("outbox.damaged"), "0"))?.value).toMatchObject({ message: { to: "ada" } });
  });
});

it.each([{ records: undefined }, { name: "" }, { name: "a\n" }, { concurrency: 0 }])(
  "refuses the options %o",
  (options) => {
    expect(() => recordsWorld().open(options)).toThrow(expect.objectContaining({ code: "invalid-argument" }));
  },
);
