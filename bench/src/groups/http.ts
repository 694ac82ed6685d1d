import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { race, type Side, scaled } from "../measuring/race.js";
import type { Session } from "../measuring/session.js";

const work = "a JSON GET";
/** Enough to hide the cost of a message to the thread. */
const callsInStep = 100;
/** The runtime's fetch classes are JavaScript, and take some thousands of calls to be compiled. */
const warmUpCalls = 3000;

async function makeCalls(worker: Worker, count: number): Promise<void> {
  worker.postMessage(count);
  await once(worker, "message");
}

export default async function http(session: Session): Promise<void> {
  if (!session.wants(work)) return;
  const workers: Worker[] = [];
  async function sideOf(name: string): Promise<Side> {
    const worker = new Worker(new URL("http-worker.js", import.meta.url), { workerData: name });
    workers.push(worker);
    await makeCalls(worker, warmUpCalls);
    return { name, step: () => makeCalls(worker, callsInStep) };
  }
  try {
    session.setting("msw", "`setupServer` with one handler, called through the global `fetch`");
    const rates = await race([await sideOf("memoryHttp"), await sideOf("msw")], 1, session.slower(4).timing);
    session.reportRates(work, 1, scaled(rates, callsInStep), [3]);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
