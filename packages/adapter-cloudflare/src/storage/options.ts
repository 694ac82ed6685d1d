import { callError } from "@portwise/ports";
import type { R2Binding } from "./binding.js";

/** Gives `r2Storage` its bucket, and tunes retries and uploads. */
export interface R2StorageOptions {
  /** The binding, such as `env.BUCKET`. */
  bucket: R2Binding;
  /** How often a request is sent in all, while R2 throttles it or a read fails. Default: 5, over about four seconds. */
  maxAttempts?: number;
  /** The size of a streamed upload's parts, of which there can be 10,000. From 5 to 32 MiB. Default: 8 MiB. */
  partBytes?: number;
}

export type Settings = Readonly<Required<R2StorageOptions>>;

export const mebibyte: number = 1024 ** 2;

const methods = ["head", "get", "put", "createMultipartUpload", "delete", "list"] as const;

export function settingsOf(options: R2StorageOptions): Settings {
  const invalid = (detail: string): Error => callError("invalid-argument", "r2Storage", undefined, { detail });
  const { bucket, maxAttempts = 5, partBytes = 8 * mebibyte } = options ?? {};
  if (!methods.every((name) => typeof bucket?.[name] === "function")) {
    throw invalid("Pass an R2 binding, as in { bucket: env.BUCKET }. Check r2_buckets in your Wrangler configuration.");
  }
  if (!Number.isInteger(maxAttempts) || maxAttempts < 1)
    throw invalid("maxAttempts must be a whole number above zero.");
  if (!Number.isInteger(partBytes) || partBytes < 5 * mebibyte || partBytes > 32 * mebibyte) {
    throw invalid("partBytes must be a whole number from 5 to 32 MiB. A Worker has 128 MB, and holds three parts.");
  }
  return { bucket, maxAttempts, partBytes };
}
