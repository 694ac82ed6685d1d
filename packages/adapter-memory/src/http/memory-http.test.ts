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

it("dates its answers by its clock, and never by real time", async () => {
  const dateFrom = async (options?: object) =>
    (await memoryHttp({ "https://a.test": ok }, options).fetch("https://a.test")).headers.get("date");
  const clock = manualClock({ start: Date.UTC(2030, 0, 1) });
  await clock.advance(61_500);
  expect([await dateFrom({ clock }), await dateFrom()]).toEqual(["Tue, 01 Jan 2030 00:01:01 GMT", null]);
});

it("keeps the chunks of a stream apart, also when they share a buffer", async () => {
  const buffer = new Uint8Array(1);
  const pull = (feed: ReadableStreamDefaultController) => (++buffer[0] > 3 ? feed.close() : feed.enqueue(buffer));
  const http = memoryHttp({ "https://a.test": () => new Response(new ReadableStream({ pull }, { highWaterMark: 0 })) });
  const response = await http.fetch("https://a.test");
  const chunks = [];
  for await (const chunk of response.body) chunks.push([...chunk]);
  expect([chunks, response.headers.get("content-length")]).toEqual([[[1], [2], [3]], null]);
});

it("drops the Content-Length of a GET, and has no cache to answer from", async () => {
  const http = memoryHttp({ "https://a.test": ({ headers }) => Response.json(headers.get("content-length")) });
  expect(await (await http.fetch("https://a.test", { headers: { "content-length": "5" } })).json()).toBe(null);
  expect(await outcome(http.fetch("https://a.test", { cache: "only-if-cached" }))).toBe("unavailable");
});

it("gives a whole body as a byte stream, with the handler's status and reason on clones too", async () => {
  const bytes = new Uint8Array([1, 2, 3]);
  const http = memoryHttp({ "https://a.test": () => new Response(bytes, { status: 201, statusText: "Made" }) });
  const response = await http.fetch("https://a.test/#part");
  expect(response.clone()).toMatchObject({ status: 201, statusText: "Made", url: "https://a.test/", type: "basic" });
  expect((await response.body.getReader({ mode: "byob" }).read(new Uint8Array(3))).value).toEqual(bytes);
});

it("fails the reading of a whole body after an abort", async () => {
  const caller = new AbortController();
  const response = await memoryHttp({ "https://a.test": ok }).fetch("https://a.test", { signal: caller.signal });
  caller.abort(new Error("Enough."));
  await expect(response.text()).rejects.toThrow("Enough.");
});

it("does not follow a redirect to a blocked port", async () => {
  const http = memoryHttp({
    "https://a.test": () => Response.redirect("https://b.test:6000"),
    "https://b.test:6000": ok,
  });
  expect(await outcome(http.fetch("https://a.test"))).toBe("unavailable");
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

it("answers 400 to a method in small letters, as Node's server does", async () => {
  const http = memoryHttp({ "https://a.test": ok });
  const statuses = ["purge", "PURGE"].map((method) => outcome(http.fetch("https://a.test", { method })));
  expect(await Promise.all(statuses)).toEqual([400, 200]);
});
