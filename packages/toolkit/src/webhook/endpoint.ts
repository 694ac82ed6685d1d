import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { type Bytes, callError } from "@portwise/ports";
import { base64, binaryBytes, utf8 } from "../http/bytes.js";

/** Where a webhook is sent, and the secret that signs it. */
export interface WebhookEndpoint {
  /** The address that each message is posted to. */
  url: string | URL;
  /** `whsec_` and the base64 of 24 bytes or more. Give several while rotating, and each signs. */
  secret: string | readonly string[];
  /** Sent too, for a gateway that wants its own credentials. */
  headers?: Readonly<Record<string, string>>;
}

export interface CheckedEndpoint {
  readonly url: string;
  readonly keys: readonly Bytes[];
  readonly headers: Headers;
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** No complaint quotes the endpoint, whose URL is often a secret too. */
export function checkedEndpoint(endpoint: WebhookEndpoint, operation: string, to?: string): CheckedEndpoint {
  const refuse = (detail: string): never => {
    throw callError("invalid-argument", operation, to, { detail });
  };
  const url = attempt(() => new URL(endpoint.url));
  if (!url || !/^https?:$/.test(url.protocol) || url.username !== "" || url.password !== "")
    return refuse("The endpoint's url must be an http(s) URL without a user name or password.");
  const keys = [endpoint.secret]
    .flat()
    .map((secret) => attempt(() => binaryBytes(atob(secret.trim().replace(/^whsec_/, "")))));
  if (keys.length === 0 || !keys.every((key): key is Bytes => key !== undefined && key.length >= 24))
    return refuse('The endpoint\'s secret must be "whsec_" and the base64 of at least 24 random bytes.');
  const headers = attempt(() => new Headers(endpoint.headers)) ?? refuse("One of the endpoint's headers is not valid.");
  return { url: url.href, keys, headers };
}

/** A header holds only some characters, and a full stop separates the parts that are signed. */
function headerId(id: string): string {
  return encodeURIComponent(id).replaceAll(".", "%2E");
}

/** The request's headers, with the three of the Standard Webhooks specification. */
export function signedHeaders(endpoint: CheckedEndpoint, id: string, now: number, payload: string): Headers {
  const timestamp = String(Math.floor(now / 1000));
  const content = utf8(`${headerId(id)}.${timestamp}.${payload}`);
  // Not WebCrypto, which answers in real time: simulated time would run on meanwhile.
  const signatures = endpoint.keys.map((key) => `v1,${base64(hmac(sha256, key, content))}`);
  const headers = new Headers(endpoint.headers);
  headers.set("content-type", "application/json");
  headers.set("webhook-id", headerId(id));
  headers.set("webhook-timestamp", timestamp);
  headers.set("webhook-signature", signatures.join(" "));
  return headers;
}
