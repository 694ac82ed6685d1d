import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { PortError } from "@portwise/ports";
import { type ArmedFault, type BackendFaults, FaultCounter } from "../faults/faults.js";

/** A running proxy between an adapter and its server, as `faultProxy` returns it. */
export interface FaultProxy {
  /** On 127.0.0.1. Point the adapter here. */
  port: number;
  /** Give this to the rules as the fixture's `faults`. */
  faults: BackendFaults;
  /** Stops listening, and cuts every connection. */
  close(): Promise<void>;
}

/** A server may start its reply before it has done the work, so a lost reply is read until it pauses for this long. */
const replyPauseMs = 15;
const longestLostReplyMs = 1000;

/** One client's connection, and the proxy's own to the server. A trip starts whenever it is the client's turn to speak. */
class Link {
  readonly #client: Socket;
  readonly #server: Socket;
  readonly #counter: FaultCounter;
  #speaker: "nobody" | "client" | "server" = "nobody";
  #requestCounted = false;
  #losingSince: number | undefined;
  #cutTimer: NodeJS.Timeout | undefined;

  constructor(client: Socket, server: Socket, counter: FaultCounter) {
    this.#client = client;
    this.#server = server;
    this.#counter = counter;
    client.on("data", (data: Buffer) => this.#fromClient(data));
    server.on("data", (data: Buffer) => this.#fromServer(data));
    for (const [socket, other] of [
      [client, server],
      [server, client],
    ] as const) {
      // The adapter's own socket keeps the process alive for as long as it needs to.
      socket.setNoDelay(true).unref();
      socket.on("drain", () => other.resume());
      socket.on("end", () => other.end());
      // "close" follows. What was already received still goes out, such as a refusal sent just before a reset.
      socket.on("error", () => {});
      socket.on("close", () => other.resume().end(() => other.destroy()));
    }
  }

  /** What the client sends next is a new trip, even if its last message needed no reply. */
  expectRequest(): void {
    this.#requestCounted = false;
  }

  cut(): void {
    clearTimeout(this.#cutTimer);
    this.#client.destroy();
    this.#server.destroy();
  }

  #fromClient(data: Buffer): void {
    if (!this.#requestCounted && this.#counter.refusesTrip()) return this.cut();
    this.#requestCounted = true;
    this.#speaker = "client";
    forward(data, this.#client, this.#server);
  }

  #fromServer(data: Buffer): void {
    if (this.#speaker !== "server" && this.#losingSince === undefined) {
      // A greeting answers the connection itself, which makes that a trip.
      if (this.#speaker === "nobody" && this.#counter.refusesTrip()) return this.cut();
      if (this.#counter.losesReply()) this.#losingSince = performance.now();
    }
    this.#speaker = "server";
    this.#requestCounted = false;
    if (this.#losingSince === undefined) return forward(data, this.#server, this.#client);
    if (performance.now() - this.#losingSince > longestLostReplyMs) return this.cut();
    clearTimeout(this.#cutTimer);
    this.#cutTimer = setTimeout(() => this.cut(), replyPauseMs).unref();
  }
}

function forward(data: Buffer, from: Socket, to: Socket): void {
  if (to.writable && !to.write(data)) from.pause();
}

/**
 * A TCP proxy on loopback that gives any networked adapter its `faults`. It knows no protocol: a trip is all that the
 * client sends before the server answers. A refusal cuts the connection before the server sees the request. A lost
 * reply cuts it after the server has answered. Idle connections are left alone.
 *
 * @example
 * ```ts no-run
 * import type { Harness, StorageFixture } from "@portwise/conformance";
 * import { faultProxy } from "@portwise/conformance/node";
 * import type { Storage } from "@portwise/ports";
 *
 * declare function myStorage(options: { port: number }): Storage; // the adapter under test
 *
 * const harness: Harness<StorageFixture> = {
 *   name: "my-storage",
 *   async setUp() {
 *     const proxy = await faultProxy({ host: "127.0.0.1", port: 6379 }); // where the real server listens
 *     return { storage: myStorage({ port: proxy.port }), faults: proxy.faults, tearDown: () => proxy.close() };
 *   },
 * };
 * ```
 */
export async function faultProxy(target: { host: string; port: number }): Promise<FaultProxy> {
  const { host, port } = target ?? {};
  if (typeof host !== "string" || host === "" || !Number.isInteger(port) || port < 1 || port > 65_535)
    throw new PortError(
      "invalid-argument",
      "faultProxy failed. Pass the server's { host, port }, with a numeric port.",
    );
  const counter = new FaultCounter();
  const links = new Set<Link>();
  const listener = createServer({ allowHalfOpen: true }, (client) => {
    if (counter.refusesConnection()) return void client.destroy();
    const server = connect({ host, port, allowHalfOpen: true });
    const link = new Link(client, server, counter);
    links.add(link);
    let open = 2;
    for (const socket of [client, server]) socket.on("close", () => --open === 0 && links.delete(link));
  });
  await once(listener.listen(0, "127.0.0.1"), "listening");

  let closing: Promise<void> | undefined;
  return {
    port: (listener.address() as AddressInfo).port,
    faults: {
      refuse(skip): ArmedFault | Promise<ArmedFault> {
        for (const link of links) link.expectRequest();
        return counter.faults.refuse(skip);
      },
      loseReply: counter.faults.loseReply,
    },
    close() {
      closing ??= new Promise((resolve) => {
        listener.close(() => resolve());
        for (const link of links) link.cut();
      });
      return closing;
    },
  };
}
