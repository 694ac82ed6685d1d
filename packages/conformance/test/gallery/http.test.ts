import { type HttpFixture, httpRole } from "@portwise/conformance";
import type { Http, HttpHandler } from "@portwise/ports";
import { simulatedOrigins } from "../../../adapter-memory/test/simulated-origins.js";
import { gallery } from "./gallery.js";

type Fetch = Http["fetch"];

function around(spoil: (fetch: Fetch) => Fetch): () => HttpFixture {
  return () => {
    const network = simulatedOrigins();
    return { ...network, http: { fetch: spoil(network.http.fetch) } };
  };
}

/** Follows redirects by hand, rightly except for what is overridden. */
function following({ most = 20, keepsCredentials = false, becomesGet = [301, 302, 303] }) {
  return around((fetch) => async (input, init) => {
    const request = new Request(input, init);
    const headers = new Headers(request.headers);
    let { url, method } = request;
    let body = request.body && (await request.arrayBuffer());
    for (let hops = 0; ; hops++) {
      const response = await fetch(url, { method, headers, body, redirect: hops < most ? "manual" : "error" });
      const location = response.headers.get("location");
      if (location === null) return response;
      const next = new URL(location, url);
      if (becomesGet.includes(response.status) && method === "POST") [method, body] = ["GET", null];
      if (next.origin !== new URL(url).origin)
        for (const name of ["authorization", "proxy-authorization", ...(keepsCredentials ? [] : ["cookie"])])
          headers.delete(name);
      url = next.href;
    }
  });
}

/** Gives later GETs of a URL the first such answer. */
function remembering(keeps: (response: Response) => boolean) {
  return around((fetch) => {
    const answers = new Map<unknown, Response>();
    return async (input, init) => {
      if (init?.method) return fetch(input, init);
      const response = answers.get(input)?.clone() ?? (await fetch(input, init));
      if (keeps(response)) answers.set(input, response.clone());
      return response;
    };
  });
}

/** Makes each request acceptable, where fetch would refuse it. */
function correcting(correct: (url: URL, init: RequestInit & { headers: Headers }) => unknown) {
  return around((fetch) => (input, init) => {
    const url = new URL(input instanceof Request ? input.url : input);
    const corrected = { ...init, headers: new Headers(init?.headers) };
    correct(url, corrected);
    return fetch(url, corrected);
  });
}

function withoutHeader(name: string) {
  return around((fetch) => async (input, init) => {
    const response = await fetch(input, init);
    response.headers.delete(name);
    return response;
  });
}

/** Hands the handler's own Response to the caller. */
function direct(): HttpFixture {
  let serving: HttpHandler;
  return {
    http: { fetch: async (input, init) => serving(new Request(input, init)) },
    serve(handler) {
      serving = handler;
      return "https://a.test";
    },
    unreachableOrigin: () => "https://nobody.test",
  };
}

gallery(httpRole, [
  {
    flaw: "takes an Expect header",
    caughtBy: "refusals/headers",
    setUp: around((fetch) => (input, init) => {
      const request = new Request(input, init);
      request.headers.delete("expect");
      return fetch(request);
    }),
  },
  {
    flaw: "corrects a wrong Content-Length",
    caughtBy: "refusals/content-length",
    setUp: correcting((_, { headers }) => headers.delete("content-length")),
  },
  {
    flaw: "sends a stream whatever its Content-Length",
    caughtBy: "refusals/streamed-length",
    setUp: correcting((_, { headers }) => headers.delete("content-length")),
  },
  { flaw: "sends patch in small letters", caughtBy: "requests/patch-case", setUp: direct },
  { flaw: "ignores the mode", caughtBy: "refusals/options", setUp: correcting((_, init) => delete init.mode) },
  { flaw: "tries a blocked port", caughtBy: "refusals/blocked-port", setUp: correcting((url) => (url.port = "")) },
  { flaw: "ignores integrity", caughtBy: "refusals/integrity", setUp: correcting((_, init) => delete init.integrity) },
  { flaw: "passes a 407 on", caughtBy: "refusals/proxy-authentication", setUp: direct },
  { flaw: "passes a malformed Content-Length on", caughtBy: "refusals/framing", setUp: direct },
  { flaw: "gives no Content-Length", caughtBy: "responses/content-length", setUp: withoutHeader("content-length") },
  {
    flaw: "gives no Date",
    caughtBy: "responses/date",
    setUp: () => ({ ...withoutHeader("date")(), serverAdds: ["date"] }),
  },
  {
    flaw: "carries cookies to another origin",
    caughtBy: "redirects/cross-origin-credentials",
    setUp: following({ keepsCredentials: true }),
  },
  {
    flaw: "turns a POST into a GET after a 307",
    caughtBy: "redirects/307",
    setUp: following({ becomesGet: [301, 302, 303, 307] }),
  },
  { flaw: "follows one redirect too many", caughtBy: "redirects/limit", setUp: following({ most: 21 }) },
  { flaw: "does not say that it was redirected", caughtBy: "redirects/url", setUp: following({}) },
  {
    flaw: "ignores the redirect mode of a Request",
    caughtBy: "redirects/manual",
    setUp: around((fetch) => (input, init) => fetch(input, { redirect: "follow", ...init })),
  },
  {
    flaw: "loses the URL on a clone",
    caughtBy: "redirects/url",
    setUp: around(
      (fetch) => async (input, init) => Object.assign(await fetch(input, init), { clone: Response.prototype.clone }),
    ),
  },
  {
    flaw: "stops listening to the signal once the head has come",
    caughtBy: "aborts/response-body",
    timeoutMs: 200,
    setUp: around((fetch) => (input, init) => {
      const controller = new AbortController();
      const abort = () => controller.abort(init?.signal?.reason);
      init?.signal?.addEventListener("abort", abort);
      return fetch(input, { ...init, signal: controller.signal }).finally(() =>
        init?.signal?.removeEventListener("abort", abort),
      );
    }),
  },
  {
    flaw: "waits for the whole body before it answers",
    caughtBy: "streaming/response",
    timeoutMs: 200,
    setUp: around((fetch) => async (input, init) => {
      const response = await fetch(input, init);
      await response.clone().arrayBuffer();
      return response;
    }),
  },
  {
    flaw: "ends a broken body as if it were whole",
    caughtBy: "streaming/broken-response",
    setUp: around((fetch) => async (input, init) => {
      const response = await fetch(input, init);
      const { readable, writable } = new TransformStream();
      void response.body?.pipeTo(writable, { preventAbort: true }).catch(() => writable.close());
      return new Response(readable, response);
    }),
  },
  {
    flaw: "keeps only the last Set-Cookie",
    caughtBy: "responses/headers",
    setUp: around((fetch) => async (input, init) => {
      const { body, headers } = await fetch(input, init);
      return new Response(body, { headers: Object.fromEntries(headers) });
    }),
  },
  {
    flaw: "sends a failed POST again",
    caughtBy: "failures/outcome-unknown",
    setUp: around((fetch) => (input, init) => fetch(input, init).catch(() => fetch(input, init))),
  },
  {
    flaw: "rejects with the bare PortError",
    caughtBy: "failures/unreachable",
    setUp: around((fetch) => (input, init) => fetch(input, init).catch((error: Error) => Promise.reject(error.cause))),
  },
  {
    flaw: "caches by URL and language, whoever asks",
    caughtBy: "responses/per-user",
    setUp: around((fetch) => {
      const answers = new Map<string, string>();
      return async (input, init) => {
        const { url, headers } = new Request(input, init);
        const key = `${url} ${headers.get("accept-language")}`;
        if (!answers.has(key)) answers.set(key, await (await fetch(input, init)).text());
        return new Response(answers.get(key));
      };
    }),
  },
  {
    flaw: "needs its this",
    caughtBy: "requests/detached",
    setUp() {
      const network = simulatedOrigins();
      const http = {
        inner: network.http,
        fetch(...args: Parameters<Fetch>) {
          return this.inner.fetch(...args);
        },
      };
      return { ...network, http };
    },
  },
  {
    flaw: "tries again when told Retry-After",
    caughtBy: "responses/not-retried",
    setUp: around((fetch) => async (input, init) => {
      const response = await fetch(input, init);
      return response.headers.has("retry-after") ? fetch(input, init) : response;
    }),
  },
  {
    flaw: "caches an answer that varies by everything",
    caughtBy: "responses/vary-star",
    setUp: remembering((response) => response.headers.get("vary") === "*"),
  },
  {
    flaw: "keeps a cached answer after a change to its URL",
    caughtBy: "responses/after-change",
    setUp: remembering((response) => response.headers.get("cache-control") === "public, max-age=600"),
  },
  {
    flaw: "takes an error's body for one that is not compressed",
    caughtBy: "responses/compressed-error",
    setUp: around((fetch) => async (input, init) => {
      const response = await fetch(input, init);
      if (response.ok || !response.headers.has("content-encoding")) return response;
      return new Response(response.body?.pipeThrough(new CompressionStream("gzip")), response);
    }),
  },
  {
    flaw: "keeps no more than 8 MiB of an answer",
    caughtBy: "scale/large-bodies",
    setUp: around((fetch) => async (input, init) => {
      const response = await fetch(input, init);
      return new Response((await response.arrayBuffer()).slice(0, 8 * 1024 ** 2), response);
    }),
  },
  {
    flaw: "takes a break for the end, once much has come",
    caughtBy: "scale/late-break",
    setUp: around((fetch) => async (input, init) => {
      const chunks = [];
      const keep = new WritableStream({ write: (chunk) => void chunks.push(chunk) });
      await (await fetch(input, init)).body.pipeTo(keep).catch((error) => chunks.length > 4 || Promise.reject(error));
      return new Response(new Blob(chunks));
    }),
  },
  {
    flaw: "has 100 connections, and frees one only when its body is read",
    caughtBy: "scale/many-calls",
    setUp: around((fetch) => {
      let free = 100;
      return async (input, init) => {
        if (free-- <= 0) throw new TypeError("No connection is free.");
        const response = await fetch(input, init);
        const text = response.text.bind(response);
        return Object.assign(response, { text: () => text().finally(() => free++) });
      };
    }),
  },
  {
    flaw: "sends a request again when a connection that it had used before is dropped",
    caughtBy: "failures/no-resend",
    setUp: around((fetch) => {
      const used = new Set();
      return async (input, init) => {
        const response = await fetch(input, init).catch((error) =>
          used.has(input) ? fetch(input, init) : Promise.reject(error),
        );
        used.add(input);
        return response;
      };
    }),
  },
  {
    flaw: "cannot send a buffer a second time",
    caughtBy: "redirects/every-body",
    setUp: around(
      (fetch) => (input, init) => fetch(input, ArrayBuffer.isView(init?.body) ? { ...init, redirect: "error" } : init),
    ),
  },
]);
