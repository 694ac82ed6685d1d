import { setTimeout as delay } from "node:timers/promises";
import { postgresRecords } from "@portwise/adapter-postgres";
import { systemClock } from "@portwise/adapter-system";
import { createNotifier, type Message } from "@portwise/ports";
import { postgresPool, startInstalled } from "@portwise/rigs/postgres";
import { recordsOutbox } from "@portwise/toolkit";
import { Logger, run, runMigrations } from "graphile-worker";
import PgBoss from "pg-boss";
import { race, type Side, scaled } from "../measuring/race.js";
import type { Session } from "../measuring/session.js";
import { compareWithPuts, mailAt } from "./outbox-sqlite.js";

type Pool = ReturnType<typeof postgresPool>;
type Deliver = (message: Message) => Promise<void>;

/** A queue whose workers are running. */
interface Queue {
  /** Stores the messages in one transaction. */
  fill(messages: readonly Message[]): Promise<unknown>;
  /** Resolves once the queue has recorded that each was delivered. `delivered` resolves with the last delivery. */
  empty(delivered: Promise<void>): Promise<unknown>;
  close(): Promise<unknown>;
}

const backlog = 2000;
const concurrency = 8;
/** As many as the outbox leases ahead. */
const batchSize = 256;
const work = `deliver from a backlog of ${backlog.toLocaleString("en")}`;

function onRecordsOutbox(pool: Pool, deliver: Deliver): Queue {
  const records = postgresRecords({ pool });
  const box = recordsOutbox({ records, clock: systemClock(), notifier: createNotifier({ deliver }), concurrency });
  return {
    fill: (messages) =>
      records.batch((batch) => {
        for (const message of messages) box.enqueue(batch, message);
      }),
    empty: () => box.drain(),
    close: () => box.close().then(() => records.close()),
  };
}

async function onGraphileWorker(pool: Pool, deliver: Deliver, batched: boolean): Promise<Queue> {
  const schema = batched ? "graphile_batched" : "graphile";
  // Both first, since a runner stops when it hears of a migration in any schema.
  for (const each of ["graphile", "graphile_batched"]) await runMigrations({ pgPool: pool, schema: each });
  const worker = batched ? { localQueue: { size: batchSize }, completeJobBatchDelay: 0 } : {};
  const runner = await run({
    pgPool: pool,
    schema,
    concurrency,
    noHandleSignals: true,
    logger: new Logger(() => () => {}),
    taskList: { mail: (payload) => deliver(payload as Message) },
    parsedCronItems: [],
    preset: { worker },
  });
  return {
    fill: (messages) =>
      pool.query(`select count(${schema}.add_job('mail', message)) from json_array_elements($1) message`, [
        JSON.stringify(messages),
      ]),
    async empty(delivered) {
      await delivered;
      while ((await pool.query(`select from ${schema}.jobs limit 1`)).rowCount) await delay(1);
    },
    close: () => runner.stop(),
  };
}

/** Its own workers pause for half a second after each fetch, so these loops fetch and complete without them. */
async function onPgBoss(pool: Pool, deliver: Deliver, batched: boolean): Promise<Queue> {
  const db = { executeSql: (text: string, values: unknown[]) => pool.query(text, values) };
  const boss = new PgBoss({ db, schema: batched ? "boss_batched" : "boss", supervise: false, schedule: false });
  await boss.start();
  await boss.createQueue("mail");
  async function lane(): Promise<void> {
    for (;;) {
      const jobs = await boss.fetch<Message>("mail", { batchSize: batched ? batchSize / concurrency : 1 });
      if (jobs.length === 0) return;
      for (const { data } of jobs) await deliver(data);
      const ids = jobs.map(({ id }) => id);
      await boss.complete("mail", ids);
    }
  }
  return {
    fill: (messages) => boss.insert(messages.map((data) => ({ name: "mail", data }))),
    empty: () => Promise.all(Array.from({ length: concurrency }, lane)),
    close: () => boss.stop({ graceful: false }),
  };
}

async function compareWithQueues(session: Session): Promise<void> {
  if (!session.wants(work)) return;
  const server = await startInstalled({ durable: true });
  const closers: (() => Promise<unknown>)[] = [() => server.stop()];
  let untimedMs = 0;
  let sent = 0;

  /** One step stores a backlog, which is not timed, and then waits until it is gone. */
  async function sideOf(name: string, open: (pool: Pool, deliver: Deliver) => Queue | Promise<Queue>): Promise<Side> {
    const pool = postgresPool(server, { max: 10 });
    pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));
    const waiting = new Set<string | undefined>();
    let repeats = 0;
    let onDelivered = (): void => {};
    const queue = await open(pool, async ({ id }) => {
      if (!waiting.delete(id)) repeats++;
      if (waiting.size === 0) onDelivered();
    });
    closers.unshift(
      () => queue.close(),
      () => pool.end(),
    );
    async function step(): Promise<void> {
      const began = performance.now();
      const messages = Array.from({ length: backlog }, () => {
        const message = mailAt(++sent);
        waiting.add(message.id);
        return message;
      });
      const delivered = new Promise<void>((resolve) => (onDelivered = resolve));
      await queue.fill(messages);
      untimedMs += performance.now() - began;
      await queue.empty(delivered);
      if (waiting.size > 0 || repeats > 0) throw new Error(`${name} left ${waiting.size} and repeated ${repeats}.`);
    }
    return { name, step };
  }

  try {
    const sides = [
      await sideOf("recordsOutbox", onRecordsOutbox),
      await sideOf("graphile-worker", (pool, deliver) => onGraphileWorker(pool, deliver, false)),
      await sideOf("pg-boss", (pool, deliver) => onPgBoss(pool, deliver, false)),
      await sideOf("graphile-worker, batched", (pool, deliver) => onGraphileWorker(pool, deliver, true)),
      await sideOf("pg-boss, batched", (pool, deliver) => onPgBoss(pool, deliver, true)),
    ];
    session.setting("recordsOutbox", `${server.name} with fsync on, a pool of 10, and a notifier that takes no time`);
    session.setting("graphile-worker", `Its defaults. Batched: a local queue of ${batchSize}, and batched completion`);
    session.setting(
      "pg-boss",
      `Loops of fetch and complete, with no pause. Batched: ${batchSize / concurrency} jobs each`,
    );
    const timing = { rounds: Math.ceil(session.plan.rounds / 3), sliceMs: 1, now: () => performance.now() - untimedMs };
    session.reportRates(work, concurrency, scaled(await race(sides, 1, timing), backlog), [1, 1]);
  } finally {
    for (const close of closers) await close().catch(console.error);
  }
}

export default async function outbox(session: Session, folder: string): Promise<void> {
  await compareWithPuts(session, folder);
  await compareWithQueues(session);
}
