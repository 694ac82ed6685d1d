import type { ConnectionOptions } from "node:tls";
import { type CallOptions, callError } from "@portwise/ports";
import addressparser from "nodemailer/lib/addressparser";
import { mailbox } from "./address.js";

export interface SmtpNotifierOptions {
  host: string;
  /** Default: 465 if `secure`, or else 587. */
  port?: number;
  /** The sender: `shop@example.com`, or `The Shop <shop@example.com>`. */
  from: string;
  /** Finds the address for an application's id. Nothing means an unknown recipient. Default: the id is the address. */
  addressOf?(to: string, options: CallOptions): string | null | undefined | Promise<string | null | undefined>;
  auth?: { user: string; pass: string };
  /** Speak TLS from the start. Otherwise STARTTLS is used where it is offered. Default: whether the port is 465. */
  secure?: boolean;
  /** Refuse to go on without TLS. Default: true if there is `auth` and the host is not this computer. */
  requireTLS?: boolean;
  /** Passed to `tls.connect`, for instance a private `ca`. */
  tls?: ConnectionOptions;
  /** Default 5. Further messages wait their turn. */
  maxConnections?: number;
  /** How long the server may stay silent, and how long an idle connection is kept. Default 60,000. */
  timeoutMs?: number;
}

export interface Sender {
  readonly name: string;
  readonly address: string;
}

export interface Settings extends Pick<SmtpNotifierOptions, "host" | "auth" | "tls" | "addressOf"> {
  readonly port: number;
  readonly sender: Sender;
  readonly secure: boolean;
  readonly requireTLS: boolean;
  readonly maxConnections: number;
  readonly timeoutMs: number;
}

function demand(condition: unknown, detail: string): asserts condition {
  if (!condition) throw callError("invalid-argument", "smtpNotifier", undefined, { detail });
}

function isText(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}

function isCount(value: number, most: number): boolean {
  return Number.isInteger(value) && value >= 1 && value <= most;
}

function senderOf(from: unknown): Sender {
  const [first, ...others] = isText(from) && !/\p{Cc}/u.test(from) ? addressparser(from) : [];
  const address = mailbox(first?.address ?? "");
  demand(address && others.length === 0, 'from must be one address, such as "The Shop <shop@example.com>".');
  return { name: first?.name ?? "", address };
}

export function settingsOf(options: SmtpNotifierOptions): Settings {
  demand(typeof options === "object" && options !== null, "The options must be an object with host and from.");
  const { host, auth, tls, addressOf, maxConnections = 5, timeoutMs = 60_000 } = options;
  demand(isText(host), "host must be the server's name or address.");
  const local = /^(localhost|127(\.\d+){3}|::1)$/.test(host);
  const {
    secure = options.port === 465,
    port = secure ? 465 : 587,
    requireTLS = auth !== undefined && !local,
  } = options;
  demand(isCount(port, 65_535), "port must be a whole number from 1 to 65535.");
  demand(typeof secure === "boolean" && typeof requireTLS === "boolean", "secure and requireTLS must be booleans.");
  demand(auth === undefined || (isText(auth?.user) && isText(auth.pass)), "auth must have a user and a pass.");
  demand(tls === undefined || (typeof tls === "object" && tls !== null), "tls must be an object.");
  demand(addressOf === undefined || typeof addressOf === "function", "addressOf must be a function.");
  demand(isCount(maxConnections, Infinity), "maxConnections must be a whole number from 1.");
  demand(isCount(timeoutMs, 2 ** 31 - 1), "timeoutMs must be a whole number of milliseconds from 1.");
  const sender = senderOf(options.from);
  return {
    host,
    port,
    sender,
    secure,
    requireTLS,
    auth: auth && { ...auth },
    tls,
    addressOf,
    maxConnections,
    timeoutMs,
  };
}
