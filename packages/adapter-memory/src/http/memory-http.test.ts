import { expect, it } from "vitest";
import { manualClock } from "../clock/index.js";
import { memoryHttp } from "./index.js";

const ok = () => new Response("ok");
const outcome = (call: Promise<Response>) => call.then(({ status }) => status).catch(({ cause }) => cause.code);

it("fails for an unknown origin, and names those that it serves", async () => {
  const http = memoryHttp({ "https://A.test:443/": ok });
  expect(await outcome(http.fetch("https://a.test/x"))).toBe(200);
  for (const url of ["http://a.test", "https://a.test:444", "https://b.a.test"]) {
    const cause = { code: "unavailable", message: expect.stringContaining("Served: https://a.test.") };
    await expect(http.fetch(url)).rejects.toMatchObject({ name: "TypeError", message: "fetch failed", cause });
  }
});

it("refuses what is not an origin or a handler", () => {
  for (const origins of [{ "a.test": ok }, { "https://a.test/v1": ok }, { "https://a.test": {} }, null, new Map()])
    expect(() => memoryHttp(origins as never)).toThrow(expect.objectContaining({ code: "invalid-argument" }));
  expect(() => memoryHttp({}).simulate.failure({ code: "timeout", key: "/a" })).toThrow(/origin or URL/);
});

it.each([
  ["https://a.test", ["timeout", "timeout", "timeout", 200]],
  ["https://a.test/", ["timeout", 200, 200, 200]],
  ["https://a.test/x", [200, "timeout", "timeout", 200]],
  ["https://a.test/x?q=2", [200, 200, "timeout", 200]],
  [(url: string) => url.endsWith("=1"), [200, "timeout", 200, 200]],
])("strikes the URLs that %s names", async (key, expected) => {
  const http = memoryHttp({ "https://a.test": ok, "https://b.test": ok });
  http.simulate.failure({ key, code: "timeout", times: Infinity });
  const urls = ["https://a.test/", "https://a.test/x?q=1", "https://a.test/x?q=2", "https://b.test/x"];
  expect(await Promise.all(urls.map((url) => outcome(http.fetch(url))))).toEqual(expected);
});

it("loses the reply to a change that the handler has applied", async () => {
  const bodies: string[] = [];
  const http = memoryHttp({ "https://a.test": async (request) => Response.json(bodies.push(await request.text())) });
  http.simulate.failure({ code: "timeout", afterApplying: true });
  const call = http.fetch("https://a.test", { method: "POST", body: "order" });
  await expect(call).rejects.toMatchObject({ cause: { code: "timeout", outcomeUnknown: true } });
  expect(bodies).toEqual(["order"]);
});

it("takes its latency on its clock, where a timeout can end it", async () => {
  const clock = manualClock();
  let calls = 0;
  const http = memoryHttp({ "https://a.test": () => Response.json(++calls) }, { clock });
  http.simulate.latency(100);
  const patient = outcome(http.fetch("https://a.test"));
  const hasty = http.fetch("https://a.test", { signal: clock.timeout(50) }).catch(({ name }) => name);
  await clock.advance(99);
  expect([await hasty, calls]).toEqual(["TimeoutError", 0]);
  await clock.advance(1);
  expect([await patient, calls]).toEqual([200, 1]);
});

it("holds a body to its Content-Length", async () => {
  const http = memoryHttp({
    "https://a.test": ({ url }) => new Response("hello", { headers: { "content-length": url.slice(-1) } }),
  });
  expect(await (await http.fetch("https://a.test/4")).text()).toBe("hell");
  await expect((await http.fetch("https://a.test/6")).text()).rejects.toMatchObject({ message: "terminated" });
});

it("gives a byte stream, and leaves the handler its buffers", async () => {
  const bytes = new Uint8Array([1, 2, 3]);
  const http = memoryHttp({
    "https://a.test": () => new Response(new ReadableStream({ pull: (feed) => feed.enqueue(bytes) })),
  });
  const reader = (await http.fetch("https://a.test")).body?.getReader({ mode: "byob" });
  expect((await reader?.read(new Uint8Array(2)))?.value).toEqual(new Uint8Array([1, 2]));
  await reader?.cancel();
  expect(bytes).toHaveLength(3);
});
