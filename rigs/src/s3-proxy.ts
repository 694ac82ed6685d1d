import { once } from "node:events";
import {
  Agent,
  createServer,
  type IncomingHttpHeaders,
  type IncomingMessage,
  request,
  type ServerResponse,
} from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { buffer } from "node:stream/consumers";
import type { S3Bucket } from "./s3.js";

export interface ProxiedRequest {
  readonly method: string;
  /** Decoded. Empty for a request to the bucket itself. */
  readonly key: string;
  readonly query: URLSearchParams;
  readonly headers: IncomingHttpHeaders;
  readonly body: Buffer;
}

export interface Reply {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly body: Buffer;
  /** Send only half of the body, and then do this. */
  readonly midway?: Silence;
  /** Send no Content-Length. */
  readonly chunked?: boolean;
  /** Close the connection, unannounced, when the client next uses it. */
  readonly last?: boolean;
}

/** Drop the connection, or keep it open and say nothing. */
export type Silence = "reset" | "stall";

/** Decides what the client gets. The server sees the request only if `forward` is called. */
export type Interceptor = (
  request: ProxiedRequest,
  forward: () => Promise<Reply>,
) => Reply | Silence | Promise<Reply | Silence>;

export interface S3Proxy extends S3Bucket {
  /** Every request so far. Empty it to count from here. */
  readonly requests: ProxiedRequest[];
  /** Default: forward everything. */
  intercept: Interceptor | undefined;
  /** Applies `interceptor` to the next request that matches, ahead of `intercept`. */
  next(matches: string | ((request: ProxiedRequest) => boolean), interceptor: Interceptor): void;
  stop(): Promise<void>;
}

/** Connections that have had their `last` reply. */
const finished = new WeakSet<Socket>();

/** An error as S3 words it. */
export function s3Error(status: number, code: string): Reply {
  const body = Buffer.from(`<?xml version="1.0" encoding="UTF-8"?><Error><Code>${code}</Code></Error>`);
  return { status, headers: { "content-type": "application/xml" }, body };
}

/** A loopback proxy before a path-style server on loopback, which makes the faults that a test asks for. */
export async function startS3Proxy(upstream: S3Bucket): Promise<S3Proxy> {
  const target = new URL(upstream.config.endpoint);
  const bucketPath = `${target.pathname.replace(/\/$/, "")}/${upstream.bucket}/`;
  // The embedded server drops a connection, unannounced, after it has refused a body. So none is used twice.
  const agent = new Agent({ keepAlive: false });
  const planned: { matches: (request: ProxiedRequest) => boolean; interceptor: Interceptor }[] = [];

  async function relay(incoming: IncomingMessage, body: Buffer): Promise<Reply> {
    // The Host header is signed, so it stays the proxy's. The body is already here, so nothing is to be expected.
    const { expect: _, ...headers } = incoming.headers;
    const { method, url: path } = incoming;
    const outgoing = request({ agent, host: target.hostname, port: target.port, method, path, headers });
    const [reply] = (await once(outgoing.end(body), "response")) as [IncomingMessage];
    outgoing.on("error", () => {});
    return { status: reply.statusCode ?? 502, headers: reply.headers, body: await buffer(reply) };
  }

  async function serve(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    if (finished.has(incoming.socket)) return answer(response, "reset");
    const [path = "", query] = (incoming.url ?? "").split("?");
    const seen: ProxiedRequest = {
      method: incoming.method ?? "",
      key: decodeURIComponent(path.slice(bucketPath.length)),
      query: new URLSearchParams(query),
      headers: incoming.headers,
      body: await buffer(incoming),
    };
    proxy.requests.push(seen);
    const due = planned.findIndex(({ matches }) => matches(seen));
    const interceptor = due < 0 ? proxy.intercept : planned.splice(due, 1)[0]?.interceptor;
    const forward = (): Promise<Reply> => relay(incoming, seen.body);
    answer(response, await (interceptor ? interceptor(seen, forward) : forward()));
  }

  const server = createServer((incoming, response) => void serve(incoming, response).catch(() => response.destroy()));
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}${target.pathname}`;
  const proxy: S3Proxy = {
    config: { ...upstream.config, endpoint },
    bucket: upstream.bucket,
    requests: [],
    intercept: undefined,
    next(matches, interceptor) {
      planned.push({
        matches: typeof matches === "string" ? ({ method }) => method === matches : matches,
        interceptor,
      });
    },
    async stop() {
      if (!server.listening) return;
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      agent.destroy();
      await closed;
    },
  };
  return proxy;
}

function answer(response: ServerResponse, reply: Reply | Silence): void {
  if (reply === "reset") response.socket?.resetAndDestroy();
  if (typeof reply === "string") return;
  const { connection: _, "transfer-encoding": __, ...headers } = reply.headers;
  if (response.req.method !== "HEAD" && reply.status !== 204) headers["content-length"] = String(reply.body.length);
  if (reply.chunked) delete headers["content-length"];
  if (reply.last && response.socket) finished.add(response.socket);
  response.writeHead(reply.status, headers);
  if (!reply.midway) response.end(reply.body);
  else
    response.write(
      reply.body.subarray(0, reply.body.length >> 1),
      () => reply.midway === "reset" && response.destroy(),
    );
}
