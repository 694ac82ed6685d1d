import { manualClock, memoryHttp, memoryStorage } from "@portwise/adapter-memory";
import type { Storage } from "@portwise/ports";
import { type CachedHttpOptions, cachedHttp } from "../../src/http/index.js";

export const fresh = { "cache-control": "max-age=60" };

type Answer = (request: Request, count: number) => Response | Promise<Response>;

/** A cache before one server. Given headers, the server answers with them and the number of the request. */
export function cacheRig(answer: Record<string, string> | Answer, options: Partial<CachedHttpOptions> = {}) {
  const clock = manualClock({ start: Date.UTC(2030, 0, 1) });
  const storage = memoryStorage();
  const requests: Request[] = [];
  const errors: unknown[] = [];
  const network = memoryHttp({
    "https://a.test": (request) => {
      const count = requests.push(request);
      return typeof answer === "function" ? answer(request, count) : new Response(String(count), { headers: answer });
    },
  });
  const http = cachedHttp(network, { storage, clock, onError: (error) => errors.push(error), ...options });
  const text = async (init?: RequestInit, path = "/") => (await http.fetch(`https://a.test${path}`, init)).text();
  return { clock, storage, requests, errors, network, http, text };
}

export async function contentsOf(storage: Storage) {
  const contents: Record<string, string> = {};
  for await (const key of storage.keys()) contents[key] = (await storage.get(key))?.text() ?? "";
  return contents;
}
