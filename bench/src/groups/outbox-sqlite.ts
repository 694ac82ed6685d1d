import { join } from "node:path";
import { sqliteStorage } from "@portwise/adapter-sqlite";
import { systemClock } from "@portwise/adapter-system";
import { createNotifier, type Message } from "@portwise/ports";
import { outbox } from "@portwise/toolkit";
import { drive, race, type Side, scaled } from "../measuring/race.js";
import type { Session } from "../measuring/session.js";
import { mostInFlight, storeOf, workload } from "../measuring/workload.js";

const burst = 2000;
const work = "send and deliver on SQLite";

export function mailAt(serial: number): Message & { id: string } {
  const id = `order-${serial}`;
  return { id, to: `customer-${serial % 1000}`, subject: `Thank you for ${id}`, body: "It is on its way. ".repeat(10) };
}

/** A message's whole way, from `notify` until its delivery is recorded, against one put. */
export async function compareWithPuts(session: Session, folder: string): Promise<void> {
  if (!session.wants(work)) return;
  await using storage = sqliteStorage({ path: join(folder, "outbox.db") });
  await using bare = sqliteStorage({ path: join(folder, "puts.db") });
  const waiting = new Set<string>();
  let repeats = 0;
  let sent = 0;
  const notifier = createNotifier({
    async deliver({ id }) {
      if (!waiting.delete(id)) repeats++;
    },
  });
  await using box = outbox({ storage: storage.scope("outbox/"), clock: systemClock(), notifier });

  function send(): Promise<unknown> {
    const message = mailAt(++sent);
    waiting.add(message.id);
    return box.notify(message);
  }

  const sending: Side = {
    name: "outbox",
    async step() {
      await drive(send, burst, mostInFlight);
      await box.drain();
      if (waiting.size > 0 || repeats > 0) throw new Error(`The outbox left ${waiting.size} and repeated ${repeats}.`);
    },
  };
  const { put } = await workload(storeOf("a bare strict put", bare));
  const putting: Side = { ...put, step: () => drive(put.step, burst, mostInFlight) };

  session.setting("outbox", "Its default options, on a strict `sqliteStorage`, and a notifier that takes no time");
  const rates = await race([sending, putting], 1, session.slower(4).timing);
  session.reportRates(work, mostInFlight, scaled(rates, burst), [0.15]);
}
