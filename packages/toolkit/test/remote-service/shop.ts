import { manualClock, memoryHttp, memoryStorage } from "@portwise/adapter-memory";
import type { HttpHandler } from "@portwise/ports";
import { defineService } from "../../src/remote-service/index.js";

export const key = "Zq8/hush+Zq8=";
let nonce = 0;

export const shop = defineService({
  name: "shop",
  environments: { live: "https://shop.test/v1", preProduction: "https://sandbox.test/" },
  secrets: ["key"],
  authorize: (secrets) => ({ headers: { "x-shop": secrets.key }, query: { app: secrets.key } }),
  secretFields: ["pin"],
  volatileInRequest: ["nonce"],
  operations: {
    item: {
      safe: true,
      volatile: ["stock", "meta.*"],
      async call({ http, url }, { id }: { id: string }) {
        const response = await http.fetch(url`items/${id}?nonce=${++nonce}`);
        if (!response.ok) throw new Error(`${response.status}: ${await response.text()}`);
        return (await response.json()) as { name: string };
      },
    },
    bytes: {
      safe: true,
      call: async ({ http }) => new Uint8Array(await (await http.fetch("/bytes")).arrayBuffer()),
    },
    pages: {
      safe: true,
      async call({ http }) {
        const { next } = (await (await http.fetch("pages/1")).json()) as { next: string };
        return (await http.fetch(next)).text();
      },
    },
    send: {
      async call({ http, url, secrets }, fields: Record<string, string>) {
        const headers = { authorization: `Basic ${btoa(`user:${secrets.key}`)}` };
        const body = new URLSearchParams({ ...fields, k: secrets.key });
        return (await http.fetch(url`bot/${secrets.key}`, { method: "POST", headers, body })).text();
      },
    },
  },
});

/** The shop on a simulated network. `provider.answer` can be replaced, and `provider.requests` is what arrived. */
export function shopRig(answer: HttpHandler) {
  const provider = { answer, requests: [] as Request[] };
  const serve: HttpHandler = (request) => {
    provider.requests.push(request);
    return provider.answer(request);
  };
  const http = memoryHttp({ "https://shop.test": serve, "https://sandbox.test": serve, "https://other.test": serve });
  const options = {
    http,
    environment: "live",
    secrets: { key },
    recordings: memoryStorage(),
    clock: manualClock(),
  } as const;
  return { provider, options, recorder: shop.record(options), canned: shop.canned({ recordings: options.recordings }) };
}
