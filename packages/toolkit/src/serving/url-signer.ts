import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { hex, utf8 } from "../http/bytes.js";

/** What a URL allows. All of it is signed. */
export interface Grant {
  readonly method: string;
  readonly key: string;
  /** The URL's query, without the signature. */
  readonly terms: URLSearchParams;
}

/** Where URLs start. With an empty `origin` they are paths. */
export type Base = Pick<URL, "origin" | "pathname">;

// URLs outlive a deployment, so what is signed is permanent. Another layout needs another label.
const label = "portwise-signed-url-1";

/** Takes as long wherever the first difference is. */
function isSame(expected: string, given: string): boolean {
  let difference = expected.length ^ given.length;
  for (let at = 0; at < expected.length; at++) difference |= expected.charCodeAt(at) ^ given.charCodeAt(at);
  return difference === 0;
}

function decoded(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

/** Writes grants as URLs under one base, and reads them back. */
export class UrlSigner {
  readonly #origin: string;
  /** Ends in "/". */
  readonly #path: string;
  readonly #secrets: readonly [string, ...string[]];

  /** The first secret signs, and any of them verifies. */
  constructor(base: Base, secrets: readonly [string, ...string[]]) {
    this.#origin = base.origin;
    this.#path = base.pathname.replace(/\/?$/, "/");
    this.#secrets = secrets;
  }

  urlOf(grant: Grant): string {
    const path = grant.key.split("/").map(encodeURIComponent).join("/");
    const signature = this.#sign(grant, this.#secrets[0]);
    return `${this.#origin}${this.#path}${path}?${grant.terms.toString()}&signature=${signature}`;
  }

  /** `undefined` unless the URL was signed here, for the request's method. Its host is not read, as proxies change it. */
  grantOf({ method, url }: Request): Grant | undefined {
    const { pathname, searchParams: terms } = new URL(url);
    const [signature, ...more] = terms.getAll("signature");
    if (signature === undefined || more.length > 0) return undefined;
    terms.delete("signature");
    // Some routers take the mount point off the path. The signature tells which reading is right.
    for (const start of new Set([this.#path, "/"])) {
      const key = pathname.startsWith(start) ? decoded(pathname.slice(start.length)) : undefined;
      if (key === undefined) continue;
      const grant = { method, key, terms };
      if (this.#secrets.some((secret) => isSame(this.#sign(grant, secret), signature))) return grant;
    }
    return undefined;
  }

  #sign({ method, key, terms }: Grant, secret: string): string {
    const sorted = new URLSearchParams(terms);
    sorted.sort();
    // The base is signed too, so that two handlers which share a secret do not accept each other's URLs.
    const content = JSON.stringify([label, this.#origin + this.#path, method, key, [...sorted]]);
    // Not WebCrypto, which answers in real time: simulated time would run on meanwhile.
    return hex(hmac(sha256, utf8(secret), utf8(content)));
  }
}
