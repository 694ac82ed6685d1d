import type { S3Client } from "@aws-sdk/client-s3";
import { callError } from "@portwise/ports";
import { followsKeyRules, keyBytes } from "./keys.js";

/** The client, bucket and prefix that `s3Storage` uses, and its limits. */
export interface S3StorageOptions {
  /** The caller's own client. It is not altered, and stays open after `close()`. */
  client: S3Client;
  /** The name of a bucket that already exists. */
  bucket: string;
  /** Goes before every key, and ends in "/". It counts towards a key's 1,024 bytes. Default: none. */
  prefix?: string;
  /**
   * "probe", the default, checks before the first conditional write that the server honours conditions, and
   * learns whether it wants ETags "quoted" (the standard) or "unquoted". Name the form to skip the check.
   */
  conditions?: "probe" | "quoted" | "unquoted";
  /** How long the server may stay silent. An upload gets as long again for each MiB. Default: 30,000. */
  timeoutMs?: number;
  /** How many requests are sent at once, while the rest wait. Default: 50, the SDK's number of sockets. */
  maxRequests?: number;
  /** The size of a streamed upload's parts, of which there can be 10,000. From 5 MiB to 1 GiB. Default: 8 MiB. */
  partBytes?: number;
}

export type Settings = Readonly<Required<S3StorageOptions>>;

export const mebibyte: number = 1024 ** 2;
// The rest of the 1,024 is what the probe needs for a key of its own.
const maxPrefixBytes = 1008;

type Location = Pick<S3StorageOptions, "client" | "bucket" | "prefix">;

/** Checks where the objects are. `factory` is the name for an error's message. */
export function locationOf(options: Location, factory: string): Required<Location> {
  const check = checkFor(factory);
  check(typeof options === "object" && options !== null, "Pass { client, bucket }.");
  const { client, bucket, prefix = "" } = options;
  check(
    typeof client?.send === "function" && typeof client.config?.maxAttempts === "function",
    "client must be an S3Client from @aws-sdk/client-s3.",
  );
  check(
    typeof bucket === "string" && /^(?:[\w-][\w.:-]*|arn:[!-~]+)$/.test(bucket),
    "bucket must be a bucket's name or an access point's ARN. Give a path within it as prefix.",
  );
  check(
    prefix === "" || (typeof prefix === "string" && prefix.endsWith("/") && followsKeyRules(prefix.slice(0, -1))),
    'prefix must be a valid key followed by "/", such as "uploads/".',
  );
  check(keyBytes(prefix) <= maxPrefixBytes, `prefix has at most ${maxPrefixBytes} bytes of UTF-8. Shorten it.`);
  return { client, bucket, prefix };
}

export function settingsOf(options: S3StorageOptions): Settings {
  const location = locationOf(options, "s3Storage");
  const check = checkFor("s3Storage");
  const { conditions = "probe", timeoutMs = 30_000, maxRequests = 50, partBytes = 8 * mebibyte } = options;
  check(["probe", "quoted", "unquoted"].includes(conditions), 'conditions must be "probe", "quoted" or "unquoted".');
  check(typeof timeoutMs === "number" && timeoutMs > 0, "timeoutMs must be a number above zero.");
  check(Number.isInteger(maxRequests) && maxRequests > 0, "maxRequests must be a whole number above zero.");
  check(
    Number.isInteger(partBytes) && partBytes >= 5 * mebibyte && partBytes <= 1024 * mebibyte,
    "partBytes must be a whole number from 5 MiB to 1 GiB.",
  );
  return { ...location, conditions, timeoutMs, maxRequests, partBytes };
}

function checkFor(factory: string): (holds: boolean, detail: string) => void {
  return (holds, detail) => {
    if (!holds) throw callError("invalid-argument", factory, undefined, { detail });
  };
}
