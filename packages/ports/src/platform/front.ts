import type { Bytes } from "../calls/body.js";
import { driverFailure } from "../calls/failure.js";
import { hexOf } from "../calls/hex.js";
import { invalid, kindOf } from "../calls/options.js";
import { callError } from "../errors.js";
import type { PlatformDriver } from "./driver.js";
import { Hooks } from "./hooks.js";
import type { Platform } from "./platform.js";

const maxRandomBytes = 2 ** 30;
// The most that `crypto.getRandomValues` fills.
const randomChunk = 65_536;

function canonicalLocale(tag: string | undefined): string {
  try {
    // Systems leak POSIX spellings, such as "de_DE.UTF-8" and "en-US@posix".
    const [locale = "und"] = Intl.getCanonicalLocales(tag?.replace(/[.@].*/, "").replaceAll("_", "-"));
    return locale === "und" ? "en-US" : locale;
  } catch {
    return "en-US";
  }
}

function usableZone(timeZone: string | undefined): string {
  try {
    return timeZone && new Intl.DateTimeFormat("en", { timeZone }) ? timeZone : "UTC";
  } catch {
    return "UTC";
  }
}

function uuidOf(bytes: Bytes): string {
  bytes[6] = ((bytes[6] as number) & 0x0f) | 0x40;
  bytes[8] = ((bytes[8] as number) & 0x3f) | 0x80;
  return hexOf(bytes).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/**
 * Makes a `Platform` of a driver, adding all that must be the same on every runtime.
 *
 * @example
 * ```ts
 * import { createPlatform } from "@portwise/ports";
 *
 * const settings = new Map([["MODE", "kiosk"]]);
 * const platform = createPlatform({
 *   runtime: { name: "unknown", version: undefined },
 *   os: "unknown",
 *   env: (name) => settings.get(name),
 *   locale: () => "en-GB",
 *   timeZone: () => "UTC",
 *   fillRandom: (bytes) => void crypto.getRandomValues(bytes),
 *   after(ms, callback) {
 *     const timer = setTimeout(callback, ms);
 *     return () => clearTimeout(timer);
 *   },
 *   watchShutdown: () => () => {}, // This host gives no warning before it stops.
 * });
 * console.log(platform.env("MODE"), platform.randomUuid());
 * ```
 */
export function createPlatform(driver: PlatformDriver): Platform {
  const { hookTimeoutMs = 5000 } = driver;
  if (typeof hookTimeoutMs !== "number" || !(hookTimeoutMs > 0 && hookTimeoutMs < 2 ** 31)) {
    throw invalid("createPlatform", undefined, "hookTimeoutMs must be above zero and below 2^31.");
  }
  const hooks = new Hooks(driver, hookTimeoutMs);
  let closing: Promise<void> | undefined;

  function call<T>(operation: string, subject: string | undefined, work: () => T): T {
    if (closing && !hooks.running) throw callError("closed", operation, subject);
    try {
      return work();
    } catch (error) {
      throw driverFailure(error, { operation, signal: undefined }, subject, false);
    }
  }

  function random(length: number): Bytes {
    if (!Number.isInteger(length) || length < 0) {
      throw invalid("randomBytes", undefined, `The length must be a whole number from zero, not ${kindOf(length)}.`);
    }
    if (length > maxRandomBytes) throw callError("too-large", "randomBytes");
    const bytes = new Uint8Array(length);
    for (let start = 0; start < length; start += randomChunk) {
      driver.fillRandom(bytes.subarray(start, start + randomChunk));
    }
    return bytes;
  }

  const close = (): Promise<void> => {
    // Failures are reported once. A shutdown under way reports its own, and one of its hooks may be the caller.
    if (closing) return closing.catch(() => {});
    closing = hooks.running ? Promise.resolve() : hooks.run("close");
    return closing;
  };

  return {
    runtime: Object.freeze({ name: driver.runtime.name, version: driver.runtime.version }),
    os: driver.os,
    env(name) {
      // What follows an equals sign may be a secret, so such a name is not quoted.
      const valid = typeof name === "string" && name !== "" && !name.includes("=") && !name.includes("\0");
      return call("env", valid ? name : undefined, () => {
        if (!valid) throw invalid("env", undefined, "The name must be a string that is not empty and has no = or NUL.");
        const value = driver.env(name);
        return typeof value === "string" ? value : undefined;
      });
    },
    locale: () => call("locale", undefined, () => canonicalLocale(driver.locale())),
    timeZone: () => call("timeZone", undefined, () => usableZone(driver.timeZone())),
    randomBytes: (length) => call("randomBytes", undefined, () => random(length)),
    randomUuid: () => call("randomUuid", undefined, () => uuidOf(random(16))),
    onShutdown: (hook) =>
      call("onShutdown", undefined, () => {
        if (typeof hook === "function") return hooks.add(hook);
        throw invalid("onShutdown", undefined, `The hook must be a function, not ${kindOf(hook)}.`);
      }),
    close,
    [Symbol.asyncDispose]: close,
  };
}
