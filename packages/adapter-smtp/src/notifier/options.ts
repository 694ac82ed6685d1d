import { hostname } from "node:os";
import type { ConnectionOptions } from "node:tls";
import { type CallOptions, callError } from "@portwise/ports";
import { parseSender, type Sender } from "./address.js";

/** Says which mail server `smtpNotifier` uses, how it logs in, and who the mail is from. */
export interface SmtpNotifierOptions {
  /** The mail server's name or IP address. */
  host: string;
  /** Default: 465 if `secure`, or else 587. */
  port?: number;
  /** The sender: `shop@example.com`, or `The Shop <shop@example.com>`. */
  from: string;
  /** How this computer introduces itself in EHLO. Default: its own name if that has a domain, or else the sender's domain. */
  name?: string;
  /** Finds the address for an application's id. Nothing means an unknown recipient. Default: the id is the address. */
  addressOf?(to: string, options: CallOptions): string | null | undefined | Promise<string | null | undefined>;
  /** The user name and password to log in with. Default: it does not log in. */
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

export interface Settings extends Pick<SmtpNotifierOptions, "host" | "auth" | "tls" | "addressOf"> {
  readonly port: number;
  readonly name: string;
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

/** Relays refuse a name without a domain, such as a container's, and the address 127.0.0.1 in its place. */
function defaultName(sender: Sender): string {
  const own = hostname();
  const hasDomain = /^([\w-]+\.)+[a-z][\w-]*$/i.test(own) && !/^localhost\.|\.(local|localdomain)$/i.test(own);
  return hasDomain ? own : sender.address.slice(sender.address.indexOf("@") + 1);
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
  const sender = isText(options.from) ? parseSender(options.from) : undefined;
  demand(sender, 'from must be one address, such as "The Shop <shop@example.com>".');
  const { name = defaultName(sender) } = options;
  demand(
    isText(name) && /^([\w.-]{1,255}|\[[\w.:]{1,60}\])$/.test(name),
    'name must be a host name, such as "example.com".',
  );
  return {
    host,
    port,
    name,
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
