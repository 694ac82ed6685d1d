import type { Storage } from "@portwise/ports";
import { drive } from "./race.js";
import type { Session } from "./session.js";
import { countOf, mostInFlight, spreadKeys, storeOf, workload } from "./workload.js";

const repeats = 3;
const bigBytes = 64 * 1024 ** 2;

/** How long the event loop had to wait for each of its turns during `work`. */
export async function stallsDuring(work: () => Promise<unknown>, now: () => number): Promise<number[]> {
  const stalls: number[] = [];
  let last = now();
  const turn = (): void => {
    const time = now();
    stalls.push(time - last);
    last = time;
  };
  const ticker = setInterval(turn, 1);
  try {
    await work();
    turn();
    return stalls;
  } finally {
    clearInterval(ticker);
  }
}

export async function reportStall(
  session: Session,
  work: string,
  run: () => Promise<unknown>,
  atMost?: number,
): Promise<void> {
  const samples: number[] = [];
  while (samples.length < repeats) {
    const stalls = await stallsDuring(run, session.timing.now);
    samples.push(stalls.reduce((a, b) => Math.max(a, b)));
  }
  session.figure({ work: `longest stall: ${work}`, unit: "ms", samples, ...(atMost !== undefined && { atMost }) });
}

async function* bigBody(): AsyncGenerator<Uint8Array> {
  const chunk = new Uint8Array(64 * 1024).fill(1);
  for (let sent = 0; sent < bigBytes; sent += chunk.length) yield chunk;
}

/** `filled` has `size` keys. `strict` may be empty. */
export async function reportStalls(session: Session, filled: Storage, size: number, strict: Storage): Promise<void> {
  await reportStall(session, `listing ${size.toLocaleString("en")} keys`, () => countOf(filled.keys()));
  for (const [name, storage] of Object.entries({ relaxed: filled, strict })) {
    const { put, get } = await workload(storeOf(name, storage), spreadKeys(256));
    await reportStall(session, `1,000 ${name} puts, 64 in flight`, () => drive(put.step, 1000, mostInFlight));
    if (storage !== strict) continue;
    await reportStall(session, "10,000 gets, 64 in flight", () => drive(get.step, 10_000, mostInFlight));
  }
  await reportStall(session, "streaming 64 MiB in and out, strict", async () => {
    await strict.put("big", bigBody());
    const found = await strict.getStream("big");
    let bytes = 0;
    for await (const chunk of found?.stream ?? []) bytes += chunk.length;
    if (bytes !== bigBytes) throw new Error(`The stream had ${bytes} bytes, not ${bigBytes}.`);
  });
}
