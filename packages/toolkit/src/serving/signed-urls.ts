import { type Clock, createSignedUrls, type HttpHandler, type SignedUrls, type Storage } from "@portwise/ports";
import { checkClock, checkStorage, refuseOption } from "../storage/layer.js";
import { serveObject } from "./object-response.js";
import { plainResponse } from "./plain-response.js";
import { receiveUpload } from "./receive-upload.js";
import { type Base, UrlSigner } from "./url-signer.js";

/** Says where the URLs of `signedUrls` point, and what signs them. */
export interface SignedUrlsOptions {
  /**
   * Where clients reach `handler`, such as "https://example.com/files". Each URL is this, "/" and the key. A path such
   * as "/files" gives paths, which work in your own pages under any host name, but not in a mail.
   */
  baseUrl: string;
  /** Random text of at least 16 characters. Of several, the first signs and all are accepted, so they can rotate. */
  secret: string | readonly string[];
  /** Decides when a URL has expired. */
  clock: Clock;
}

/** Signed URLs that your own server answers. */
export interface ServedSignedUrls extends SignedUrls {
  /** Answers every request under `baseUrl`. If the storage fails, it rejects with that error. */
  handler: HttpHandler;
}

const minSecretLength = 16;

function baseOf(baseUrl: string): Base {
  const isPath = typeof baseUrl === "string" && baseUrl.startsWith("/");
  const whole = isPath ? `http://localhost${baseUrl}` : baseUrl;
  const url = URL.canParse(whole) ? new URL(whole) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname) {
    if (!isPath) return url;
    // A browser would read "//" as the start of another host.
    if (!url.pathname.startsWith("//")) return { origin: "", pathname: url.pathname };
  }
  return refuseOption(
    "signedUrls",
    'baseUrl must be an http(s) URL or a path, with no query or password, such as "https://example.com/files" or "/files".',
  );
}

function secretsOf(secret: SignedUrlsOptions["secret"]): [string, ...string[]] {
  const secrets = [secret].flat();
  if (secrets.length > 0 && secrets.every((each) => typeof each === "string" && each.length >= minSecretLength))
    return secrets as [string, ...string[]];
  return refuseOption(
    "signedUrls",
    `Each secret must be random text of at least ${minSecretLength} characters. "openssl rand -hex 32" makes one.`,
  );
}

/**
 * Signed URLs on any storage. Mount `handler` at `baseUrl`, and it streams downloads and uploads. It keeps no state,
 * so any server with the same `baseUrl` and secret can answer.
 *
 * @example
 * ```ts
 * import { memoryStorage } from "@portwise/adapter-memory";
 * import { systemClock } from "@portwise/adapter-system";
 * import { signedUrls } from "@portwise/toolkit";
 * import { Hono } from "hono";
 *
 * const urls = signedUrls(memoryStorage(), {
 *   baseUrl: "https://example.com/files",
 *   secret: process.env.URL_SECRET ?? crypto.randomUUID(),
 *   clock: systemClock(),
 * });
 * const app = new Hono();
 * app.all("/files/*", (c) => urls.handler(c.req.raw));
 *
 * const link = await urls.download("reports/7.pdf", { expiresInMs: 60_000, fileName: "July.pdf" });
 * ```
 */
export function signedUrls(storage: Storage, options: SignedUrlsOptions): ServedSignedUrls {
  checkStorage("signedUrls", storage);
  checkClock("signedUrls", options?.clock);
  const { clock } = options;
  const signer = new UrlSigner(baseOf(options.baseUrl), secretsOf(options.secret));

  function sign(method: string, key: string, expiresInMs: number, terms: Record<string, string>): string {
    const expires = String(Math.ceil(clock.now() + expiresInMs));
    return signer.urlOf({ method, key, terms: new URLSearchParams({ expires, ...terms }) });
  }

  async function handler(request: Request): Promise<Response> {
    if (typeof request?.headers?.get !== "function")
      refuseOption("The handler of signedUrls", "It needs a web Request, such as Hono's c.req.raw.");
    const grant = signer.grantOf(request);
    if (!grant) return plainResponse(request, 403, "The URL is not valid, or is for another method.");
    const { method, key, terms } = grant;
    const term = (name: string): string => terms.get(name) ?? "";
    if (clock.now() >= Number(term("expires"))) return plainResponse(request, 403, "The URL has expired.");
    if (method === "GET") return serveObject(storage, key, request, { contentDisposition: term("disposition") });
    return receiveUpload(storage, key, request, { contentType: term("type"), size: Number(term("size")) });
  }

  const urls = createSignedUrls({
    maxKeyBytes: storage.maxKeyBytes,
    download: (key, { expiresInMs, contentDisposition }) =>
      sign("GET", key, expiresInMs, { disposition: contentDisposition }),
    upload: (key, { expiresInMs, contentType, size }) => ({
      url: sign("PUT", key, expiresInMs, { type: contentType, size: String(size) }),
      headers: { "content-type": contentType },
    }),
  });
  return { ...urls, handler };
}
