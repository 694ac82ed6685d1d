import { describe, expect, it } from "vitest";
import { explore, memoryStorage } from "../index.js";

const failureOf = (scenario, options) =>
  explore(scenario, { seed: 1, runs: 1000, ...options }).then(
    () => expect.unreachable("explore found nothing"),
    (error) => error,
  );

const counter =
  (increment) =>
  async ({ storage }) => {
    await Promise.all([increment(storage), increment(storage)]);
    if ((await storage.get("count")).text() !== "2") throw new Error("An increment was lost.");
  };

const reminder =
  (idFor) =>
  async ({ notifier }) => {
    const id = idFor();
    for (let sent = false; !sent; )
      sent = await notifier.notify({ to: "ada", subject: "Due", body: "", id }).then(Boolean, () => false);
    // A recipient's client shows repeats of one id once.
    if (new Set(notifier.sent.map((message) => message.id)).size !== 1) throw new Error("The reminder was sent twice.");
  };

const transfers =
  (order) =>
  async ({ tasks }) => {
    const transfer = (accounts) => (task) => task.lock(accounts[0], () => task.lock(accounts[1], () => {}));
    await Promise.all([
      tasks.group("pay", transfer(order(["ada", "bob"]))),
      tasks.group("refund", transfer(order(["bob", "ada"]))),
    ]);
  };

describe.each([
  {
    name: "a lost update",
    broken: counter(async (storage) => storage.put("count", `${((await storage.get("count"))?.json() ?? 0) + 1}`)),
    corrected: counter((storage) => storage.update("count", (current) => `${(current?.json() ?? 0) + 1}`)),
    shows: /increment was lost[^]*storage\.get "count"[^]*storage\.get "count"[^]*storage\.put "count"/,
  },
  {
    name: "a double send after a lost reply",
    broken: reminder(() => undefined),
    corrected: reminder(() => "reminder-1"),
    options: { faults: true },
    shows: /sent twice[^]*notifier\.notify "ada" → injected lost reply/,
  },
  {
    name: "a lock-order deadlock",
    broken: transfers((accounts) => accounts),
    corrected: transfers((accounts) => accounts.toSorted()),
    shows:
      /Deadlock: "(pay|refund)" waits for the mutex "(ada|bob)", held by "(pay|refund)", which waits for the mutex/,
  },
])("$name", ({ broken, corrected, options, shows }) => {
  it("is found, and replays exactly from its seed", async () => {
    const found = await failureOf(broken, options);
    expect(found.message).toMatch(shows);
    const replayed = await failureOf(broken, { ...options, seed: found.seed, runs: 1 });
    expect([replayed.seed, replayed.trace, replayed.cause.message]).toEqual([
      found.seed,
      found.trace,
      found.cause.message,
    ]);
    expect(replayed.message).not.toMatch(/diverged/);
  });

  it("is gone from the corrected program in 10,000 runs", async () => {
    await expect(explore(corrected, { ...options, seed: 1, runs: 10_000 })).resolves.toBeUndefined();
  });
});

it("finds an order that even picks would meet once in a trillion runs", async () => {
  const { message } = await failureOf(
    async ({ storage }) => {
      const writer = async () => {
        for (let n = 1; n <= 25; n++) await storage.put("n", `${n}`);
      };
      const [, seen] = await Promise.all([writer(), storage.get("n")]);
      if (seen?.text() === "22") throw new Error("The read came between the 22nd and the 23rd write.");
    },
    { runs: 5000 },
  );
  expect(message).toMatch(/22nd/);
});

it("reaches every order of three calls, also on a simulator that the scenario makes", async () => {
  const orders = new Set();
  await explore(
    async ({ clock }) => {
      const storage = memoryStorage({ clock });
      let order = "";
      await Promise.all(["a", "b", "c"].map((key) => storage.put(key, "").then(() => (order += key))));
      orders.add(order);
    },
    { seed: 1 },
  );
  expect(orders.size).toBe(6);
});

it("runs in virtual time, in which calls take none unless delays are asked for", async () => {
  const scenario = async ({ storage, clock }) => {
    await clock.sleep(86_400_000);
    await storage.put("a", "x", { signal: clock.timeout(100) });
    expect(clock.now()).toBeGreaterThanOrEqual(86_400_005);
  };
  await explore(scenario, { seed: 1, start: 5 });
  expect((await failureOf(scenario, { maxDelayMs: 1000, start: 5 })).cause.name).toBe("TimeoutError");
});

it("injects at most so many faults, on the ports named, and none while calm", async () => {
  let most = 0;
  await explore(
    async ({ storage, notifier, calmly }) => {
      await calmly(() => storage.put("a", "x"));
      await notifier.notify({ to: "ada", subject: "s", body: "" });
      const reads = await Promise.allSettled(Array.from({ length: 20 }, () => storage.get("a")));
      most = Math.max(most, reads.filter((read) => read.status === "rejected").length);
    },
    { seed: 1, faults: { ports: ["storage"], maxFaults: 2 } },
  );
  expect(most).toBe(2);
});

it("lets a strand that polls give way to the one that it waits for", async () => {
  await expect(
    explore(
      async ({ storage }) => {
        const poll = async () => {
          while (!(await storage.head("flag")));
        };
        await Promise.all([poll(), storage.put("flag", "")]);
      },
      { seed: 1, runs: 40 },
    ),
  ).resolves.toBeUndefined();
});

it.each([
  [
    "a wait that nothing will end",
    ({ tasks }) => tasks.group("sleeper", () => new Promise(() => {})),
    /Deadlock: no call or timer is left.*"sleeper"/,
  ],
  ["an endless loop", ({ clock }) => new Promise(() => clock.every(1, () => {})), /not ended after 500 steps/],
  ["a timer's exception", ({ clock }) => new Promise(() => clock.after(1, () => JSON.parse("{"))), /JSON/],
  [
    "a failure that nobody joined",
    async ({ tasks, clock }) => {
      tasks.spawn("a", () => JSON.parse("{"));
      await clock.sleep(1);
    },
    /JSON/,
  ],
])("fails on %s", async (_, scenario, shows) => {
  expect((await failureOf(scenario, { maxSteps: 500 })).message).toMatch(shows);
});

it("says so when a replay diverges", async () => {
  let calls = 0;
  const drifting =
    (fails) =>
    async ({ storage }) => {
      for (let n = calls++; n >= 0; n--) await storage.head("a");
      if (fails) throw new Error("It failed.");
    };
  const { seed } = await failureOf(drifting(true));
  expect((await failureOf(drifting(true), { seed })).message).toMatch(
    /replay diverged from the run that gave this seed/,
  );
  expect((await failureOf(drifting(false), { seed })).message).toMatch(
    /replay diverged: one seed gave two different runs/,
  );
});

it.each([{ runs: 0 }, { seed: 0.5 }, { maxDelayMs: -1 }, { faults: { ports: ["clock"] } }, null])(
  "refuses the options %j",
  async (options) => {
    await expect(explore(async () => {}, options)).rejects.toMatchObject({ code: "invalid-argument" });
  },
);
