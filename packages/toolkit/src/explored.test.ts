import { explore, memoryNotifier } from "@portwise/adapter-memory";
import { expect, it } from "vitest";
import { cached, cachedHttp, outbox, retrying, webhookNotifier } from "./index.js";

// PORTWISE_EXPLORE=50 searches fifty times as far.
const runs = (count) => ({ seed: 1, runs: count * Number(process.env.PORTWISE_EXPLORE ?? 1) });
const timeout = process.env.PORTWISE_EXPLORE ? 0 : undefined;
const times = (count, work) => Promise.all(Array.from({ length: count }, (_, n) => work(n)));

it.each([0, Infinity])(
  "cached with maxAgeMs %d never shows less than a write or read that had ended",
  { timeout },
  (maxAgeMs) =>
    explore(
      async ({ storage, clock, calmly }) => {
        const cache = cached(storage, { clock, maxBytes: 100, maxAgeMs });
        // With no staleness allowed, the writer can be another client.
        const writer = maxAgeMs === 0 ? storage : cache;
        let floor = 0;
        const write = async () => {
          for (const n of [1, 2, 3])
            await writer.put("a", `${n}`).then(
              () => (floor = Math.max(floor, n)),
              () => {},
            );
        };
        const read = async (reader) => {
          for (let turn = 0; turn < 3; turn++) {
            const least = floor;
            const seen = await cache.get("a", reader === 0 ? { range: { start: 0, end: 9 } } : {}).then(
              (object) => object?.json() ?? 0,
              () => least,
            );
            expect(seen).toBeGreaterThanOrEqual(least);
            floor = Math.max(floor, seen);
          }
        };
        await Promise.all([write(), times(3, read)]);
        await calmly(async () => expect((await cache.get("a"))?.text()).toBe((await storage.get("a"))?.text()));
      },
      { ...runs(400), faults: true },
    ),
);

it("retrying applies no update twice, and loses none that it acknowledged", { timeout }, () =>
  explore(
    async ({ storage, clock, calmly }) => {
      const results = await times(3, (n) =>
        retrying(storage.connect(), { clock })
          .update("a", (current) => `${current?.text() ?? ""}${n}`)
          .then(
            () => [1],
            (error) => {
              expect(error.outcomeUnknown).toBe(true);
              return [0, 1];
            },
          ),
      );
      const text = await calmly(async () => (await storage.get("a"))?.text() ?? "");
      for (const [n, allowed] of results.entries()) expect(allowed).toContain(text.split(`${n}`).length - 1);
    },
    { ...runs(400), faults: true },
  ),
);

async function twoOutboxes({ storage, clock, calmly }, notifier) {
  const boxes = [0, 1].map(() => outbox({ storage: storage.connect(), clock, notifier, leaseMs: 3000 }));
  const ids = ["a", "b", "a"];
  const accepted = await times(3, (n) =>
    boxes[n % 2].notify({ to: "ada", subject: "s", body: "", id: ids[n] }).then(
      ({ id }) => [id],
      () => [],
    ),
  );
  await clock.sleep(100);
  await boxes[0].close();
  await clock.sleep(5000);
  await calmly(() => boxes[1].drain());
  await boxes[1].close();
  return accepted.flat();
}

it("two outboxes deliver each id exactly once when nothing fails", { timeout }, () =>
  explore(async (world) => {
    await twoOutboxes(world, world.notifier);
    expect(world.notifier.sent.map(({ id }) => id).sort()).toEqual(["a", "b"]);
  }, runs(60)),
);

it("two outboxes lose no accepted message to faults, stalls and a shutdown", { timeout }, () =>
  explore(
    async (world) => {
      const notifier = memoryNotifier({ clock: world.clock });
      const accepted = await twoOutboxes(world, notifier);
      expect(notifier.sent.map(({ id }) => id)).toEqual(expect.arrayContaining(accepted));
    },
    { ...runs(100), faults: { maxFaults: 5 }, maxDelayMs: 8000 },
  ),
);

it("a failure inside retrying's jitter and an outbox replays exactly", async () => {
  const scenario = async (world) => {
    await twoOutboxes(
      { ...world, storage: { connect: () => retrying(world.storage, { clock: world.clock }) } },
      world.notifier,
    );
    if (world.notifier.sent.length > 2) throw new Error("Delivery is at least once.");
  };
  const found = await explore(scenario, { seed: 1, runs: 2000, faults: { maxFaults: 20 } }).catch((error) => error);
  const replayed = await explore(scenario, { seed: found.seed, faults: { maxFaults: 20 } }).catch((error) => error);
  expect([found.cause.message, replayed.trace]).toEqual(["Delivery is at least once.", found.trace]);
});

it("a webhook and the HTTP cache take no virtual time, and so replay exactly", { timeout }, () =>
  explore(async ({ storage, clock, http }) => {
    const ticking = clock.every(1, () => {});
    let requests = 0;
    http.simulate.mount(
      "https://a.test",
      () => new Response(`${++requests}`, { headers: { "cache-control": "max-age=9" } }),
    );
    const endpoint = { url: "https://a.test/hook", secret: `whsec_${btoa("s".repeat(24))}` };
    await webhookNotifier({ http, clock, endpoint }).notify({ to: "ada", subject: "s", body: "" });
    const cache = cachedHttp(http, { storage, clock });
    for (const _ of [1, 2]) expect(await (await cache.fetch("https://a.test")).text()).toBe("2");
    ticking.cancel();
    expect(clock.monotonic()).toBe(0);
  }, runs(20)),
);
