import { driverFailure } from "../calls/failure.js";
import { invalid, isOptions, kindOf } from "../calls/options.js";
import { callError } from "../errors.js";
import { checkKey } from "../storage/keys.js";
import { longestKeyBytes } from "../storage/limits.js";
import { checkContentType } from "../storage/requests.js";
import { attachmentHeader } from "./content-disposition.js";
import type { SignedUrlsDriver } from "./driver.js";
import type { SignedUrls } from "./signed-urls.js";

// These are S3's limits. Every adapter has them, so that what works in a test works there too.
const shortestLifeMs = 1000;
const longestLifeMs = 7 * 24 * 3600 * 1000;
const maxUploadBytes = 5 * 1024 ** 3;

function expiresInMsOf(options: { expiresInMs: number }, operation: string, key: string): number {
  if (!isOptions(options)) throw invalid(operation, key, `The options must be an object, not ${kindOf(options)}.`);
  const { expiresInMs } = options;
  if (typeof expiresInMs === "number" && expiresInMs >= shortestLifeMs && expiresInMs <= longestLifeMs)
    return expiresInMs;
  const detail = `expiresInMs must be from 1,000 (a second) to 604,800,000 (seven days), not ${kindOf(expiresInMs)}.`;
  throw invalid(operation, key, detail);
}

function checkSize(size: number, key: string): void {
  if (!Number.isInteger(size) || size < 0)
    throw invalid("upload", key, `size must be a whole number of bytes from zero, not ${kindOf(size)}.`);
  if (size > maxUploadBytes) {
    const detail = "A signed upload is limited to 5 GiB. Split the file, or stream it to put.";
    throw callError("too-large", "upload", key, { detail });
  }
}

async function signing<T>(operation: string, key: string, sign: () => T | Promise<T>): Promise<T> {
  try {
    return await sign();
  } catch (error) {
    throw driverFailure(error, { operation, signal: undefined }, key, false);
  }
}

/**
 * Makes `SignedUrls` of a driver, adding the checks and limits that are the same on every backend.
 *
 * @example
 * ```ts no-run
 * import { createSignedUrls } from "@portwise/ports";
 *
 * // Yours: the signing call of your provider's SDK.
 * declare function sign(method: string, key: string, terms: object): Promise<string>;
 *
 * const urls = createSignedUrls({
 *   download: (key, request) => sign("GET", key, request),
 *   upload: async (key, request) => ({
 *     url: await sign("PUT", key, request),
 *     headers: { "content-type": request.contentType },
 *   }),
 * });
 * ```
 */
export function createSignedUrls(driver: SignedUrlsDriver): SignedUrls {
  const maxKeyBytes = Math.min(driver.maxKeyBytes ?? longestKeyBytes, longestKeyBytes);
  return {
    async download(key, options) {
      checkKey(key, maxKeyBytes, "download");
      const expiresInMs = expiresInMsOf(options, "download", key);
      const contentDisposition = attachmentHeader(options.fileName, "download", key);
      return signing("download", key, () => driver.download(key, { expiresInMs, contentDisposition }));
    },
    async upload(key, options) {
      checkKey(key, maxKeyBytes, "upload");
      const expiresInMs = expiresInMsOf(options, "upload", key);
      const { contentType, size } = options;
      checkContentType("upload", key, contentType);
      checkSize(size, key);
      const { url, headers } = await signing("upload", key, () =>
        driver.upload(key, { expiresInMs, contentType, size }),
      );
      return { url, method: "PUT", headers: { ...headers } };
    },
  };
}
