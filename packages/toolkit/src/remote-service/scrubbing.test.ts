import { manualClock, memoryHttp, memoryStorage } from "@portwise/adapter-memory";
import type { HttpHandler } from "@portwise/ports";
import { expect, it } from "vitest";
import { defineService, type ServiceCredentials } from "./index.js";

const account = "acme-corp";

/** A provider that has a host for each account. */
function desk(answer: HttpHandler, credentials: ServiceCredentials) {
  const service = defineService({
    name: "desk",
    environments: { live: `https://${account}.desk.test/v1` },
    secrets: ["account"],
    authorize: () => credentials,
    publicFields: ["desk-version"],
    operations: {
      tickets: {
        safe: true,
        async call({ http }) {
          const response = await http.fetch("tickets");
          return { type: response.headers.get("content-type"), body: await response.json() };
        },
      },
    },
  });
  const http = memoryHttp({ [`https://${account}.desk.test`]: answer });
  const recordings = memoryStorage();
  const options = { http, environment: "live", secrets: { account }, recordings, clock: manualClock() } as const;
  async function replayed() {
    await service.record(options).tickets();
    await service.approve(options);
    return service.canned({ recordings }).tickets();
  }
  return { service, options, replayed };
}

it("replays a service whose host holds a secret", async () => {
  const { replayed } = desk(() => Response.json({ account }), {});
  expect((await replayed()).body).toEqual({ account: "REDACTED_account" });
});

it("scrubs what authorize adds, but for plain headers and public fields", async () => {
  const headers = { accept: "application/json", "Desk-Version": "2024-01-01", "x-desk": "Hn3Hn3Hn3" };
  const { replayed } = desk(() => Response.json(["2024-01-01", "Hn3Hn3Hn3"]), { headers });
  expect(await replayed()).toEqual({ type: "application/json", body: ["2024-01-01", "REDACTED"] });
});

it("finds the echo of each of a long list of keys", async () => {
  const keys = Array.from({ length: 300 }, (_, n) => `sk/${n * 7919}/live-key`);
  const body = keys.map((key) => ({ link: `/use?k=${encodeURIComponent(key)}&n=1`, coded: btoa(key), api_key: key }));
  const { replayed } = desk(() => Response.json(body), {});
  const scrubbed = { link: "/use?k=REDACTED&n=1", coded: "REDACTED", api_key: "REDACTED" };
  expect((await replayed()).body).toEqual(keys.map(() => scrubbed));
});

it("records JSON of 500 levels, and refuses more", async () => {
  const nested = (levels: number) => `${'{"a":'.repeat(levels)}1${"}".repeat(levels)}`;
  const { replayed, service, options } = desk(() => new Response(nested(500)), {});
  expect(JSON.stringify((await replayed()).body)).toBe(nested(500));
  expect((await service.monitor(options)).ok).toBe(true);
  await expect(desk(() => new Response(nested(20_000)), {}).replayed()).rejects.toMatchObject({ code: "too-large" });
});

it("refuses an authorize that gives nothing, and a monitor's wrong signal", async () => {
  const { service, options } = desk(() => Response.json(1), undefined as never);
  const refusal = { code: "invalid-argument" };
  await expect(service.connect(options).tickets()).rejects.toMatchObject({ cause: refusal });
  await expect(service.monitor({ ...options, signal: "stop" as never })).rejects.toMatchObject(refusal);
});
