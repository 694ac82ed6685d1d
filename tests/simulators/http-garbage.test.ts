import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { memoryHttp } from "@portwise/adapter-memory";
import { expect, it } from "vitest";

setFlagsFromString("--expose-gc");
const gc = runInNewContext("gc") as () => void;
const origin = "https://a.test";
const endless = () => new Response(new ReadableStream({ pull: (feed) => feed.enqueue(new Uint8Array(1)) }));

async function collectGarbage() {
  // A WeakRef holds its target until the end of the task that used it.
  await setImmediate();
  gc();
}

it("memoryHttp keeps no request after its call, whether or not the answer was read", async () => {
  const requests: WeakRef<Request>[] = [];
  const http = memoryHttp({
    [origin]: (request) => {
      requests.push(new WeakRef(request));
      return request.url.endsWith("/endless") ? endless() : new Response(request.body ?? "ok");
    },
  });
  await http.fetch(origin).then((response) => response.text());
  await http.fetch(origin, { method: "POST", body: "a" }).then((response) => response.text());
  await http.fetch(`${origin}/endless`).then(() => {});
  const alive = () => collectGarbage().then(() => requests.map((request) => request.deref() !== undefined));
  await expect.poll(alive, { timeout: 20_000 }).toEqual([false, false, false]);
});

it("memoryHttp tells of a hang-up to a handler that has kept only the signal", async () => {
  let signal: AbortSignal | undefined;
  const http = memoryHttp({ [origin]: (request) => (({ signal } = request), endless()) });
  const response = await http.fetch(origin);
  await collectGarbage();
  await response.body?.cancel();
  expect(signal?.aborted).toBe(true);
});
