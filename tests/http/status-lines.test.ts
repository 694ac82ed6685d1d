import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { manualClock, memoryHttp, memoryStorage } from "@portwise/adapter-memory";
import { systemHttp } from "@portwise/adapter-system";
import type { Http } from "@portwise/ports";
import { cachedHttp, defineService } from "@portwise/toolkit";
import { expect, it, onTestFinished } from "vitest";

it.each([
  [200, "Trouvé ✓"],
  [999, "Request denied"],
])(
  "passes on, caches and records the status line %d %s, which no Response can be made with",
  async (status, reason) => {
    const answer = `HTTP/1.1 ${status} ${reason}\r\ncache-control: max-age=60\r\nconnection: close\r\n\r\nok`;
    const server = createServer((socket) => socket.once("data", () => socket.end(answer))).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const ask = async (http: Http) => {
      const response = await http.fetch(origin);
      return [response.status, await response.text()];
    };

    const http = systemHttp();
    const cache = cachedHttp(http, { storage: memoryStorage(), clock: manualClock() });
    const proxy = memoryHttp({ [origin]: ({ url }) => http.fetch(url) });
    for (const each of [http, cache, cache, proxy]) expect(await ask(each)).toEqual([status, "ok"]);

    const operations = { ask: { call: (context: { http: Http }) => ask(context.http) } };
    const service = defineService({ name: "odd", environments: { live: origin }, operations });
    const recordings = memoryStorage();
    expect(await service.record({ http, environment: "live", recordings }).ask()).toEqual([status, "ok"]);
    await service.approve({ recordings });
    expect(await service.canned({ recordings }).ask()).toEqual([status, "ok"]);
  },
);
