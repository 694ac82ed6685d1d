import { manualClock, memoryHttp } from "@portwise/adapter-memory";
import type { HttpHandler } from "@portwise/ports";
import { type WebhookNotifierOptions, webhookNotifier } from "@portwise/toolkit";
import { Webhook } from "standardwebhooks";
import { expect, it } from "vitest";

const [secret, older, stranger] = ["a", "b", "c"].map((letter) => `whsec_${btoa(letter.repeat(32))}`);
const url = "https://hooks.test/in/hush";
const message = { to: "ada", subject: "Größe 😀", body: "one\r\ntwo", link: "https://a.test/" };

function setUp(handler: HttpHandler, options: Partial<WebhookNotifierOptions> = {}) {
  // The verifier compares the timestamp with the real time.
  const clock = manualClock({ start: Date.now() });
  const http = memoryHttp({ "https://hooks.test": handler });
  return { clock, http, notifier: webhookNotifier({ http, clock, endpoint: { url, secret }, ...options }) };
}

it.each(["plain", "a.b", " 語 %2E "])(
  "signs the id %j so that standardwebhooks verifies it, with each secret",
  async (id) => {
    let [payload, headers] = ["", {}];
    const receive: HttpHandler = async (request) => {
      [payload, headers] = [await request.text(), Object.fromEntries(request.headers)];
      return new Response(null, { status: 202 });
    };
    const { notifier, clock } = setUp(receive, {
      endpoint: { url, secret: [secret, older], headers: { "x-tenant": "7" } },
    });
    await notifier.notify({ ...message, id });
    const expected = { type: "message.sent", timestamp: new Date(clock.now()).toISOString(), data: { ...message, id } };
    for (const each of [secret, older]) expect(new Webhook(each).verify(payload, headers)).toEqual(expected);
    expect(() => new Webhook(stranger).verify(payload, headers)).toThrow();
    expect(() => new Webhook(secret).verify(`${payload} `, headers)).toThrow();
    expect(headers).toMatchObject({ "x-tenant": "7", "webhook-id": expect.stringMatching(/^[\w%]+$/) });
  },
);

it.each([
  [302, "unsupported", false],
  [307, "unsupported", false],
  [400, "invalid-argument", false],
  [401, "permission-denied", false],
  [404, "not-found", false],
  [408, "timeout", false],
  [410, "not-found", false],
  [413, "too-large", false],
  [429, "unavailable", false],
  [500, "unavailable", true],
  [503, "unavailable", false],
  [504, "timeout", true],
])("makes one attempt, and takes %i for %s", async (status, code, outcomeUnknown) => {
  let calls = 0;
  const { notifier } = setUp(() => Response.json(++calls, { status, headers: { location: "/elsewhere" } }));
  await expect(notifier.notify(message)).rejects.toMatchObject({
    code,
    outcomeUnknown,
    message: expect.not.stringContaining("hush"),
  });
  expect(calls).toBe(1);
});

it("times out on its clock, and hangs up", async () => {
  let signal: AbortSignal | undefined;
  const silent: HttpHandler = (request) => new Promise(() => (signal = request.signal));
  const { notifier, clock } = setUp(silent, { timeoutMs: 1000 });
  const failure = notifier.notify(message).catch((error: unknown) => error);
  await expect.poll(() => signal, { timeout: 30_000 }).toBeDefined();
  await clock.advance(999);
  expect(signal?.aborted).toBe(false);
  await clock.advance(1);
  expect([await failure, signal?.aborted]).toMatchObject([{ code: "timeout", outcomeUnknown: true }, true]);
});

it("finds each recipient's endpoint, and passes on the lookup's own error", async () => {
  const bug = new Error("The directory is down.");
  const endpoint = async (to: string) =>
    to === "bo" ? Promise.reject(bug) : to === "ada" ? { url, secret } : undefined;
  const { notifier, http } = setUp(() => new Response("ok"), { endpoint });
  await expect(notifier.notify({ ...message, id: "1" })).resolves.toEqual({ id: "1" });
  await expect(notifier.notify({ ...message, to: "bo" })).rejects.toBe(bug);
  await expect(notifier.notify({ ...message, to: "cy" })).rejects.toMatchObject({ code: "not-found" });
  http.simulate.outage();
  await expect(notifier.notify(message)).rejects.toMatchObject({ code: "unavailable", outcomeUnknown: false });
});

it("refuses a bad endpoint without quoting it", () => {
  const refusal = expect.objectContaining({ code: "invalid-argument", message: expect.not.stringContaining("hush") });
  for (const endpoint of [undefined, { url: "hush", secret }, { url }, { url, secret: "hush" }, { url, secret: [] }])
    expect(() => setUp(() => new Response(), { endpoint: endpoint as never })).toThrow(refusal);
});
