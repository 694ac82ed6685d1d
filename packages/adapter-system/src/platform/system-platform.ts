import { callError, createPlatform, type Platform } from "@portwise/ports";
import { detectOs, detectRuntime, host } from "./host.js";
import { watchPage, watchProcess } from "./shutdown.js";

/** Gives `systemPlatform` further variables, and a time limit for shutdown hooks. */
export interface SystemPlatformOptions {
  /** Variables that come before the runtime's own: a worker's bindings, or a bundler's `import.meta.env`. */
  env?: object;
  /** How long each shutdown hook may take. Default 5,000. */
  hookTimeoutMs?: number;
}

/** Asks first, since trying would make Deno stop and prompt. */
function isGranted(permission: { name: string; variable?: string }): boolean {
  return (host.Deno?.permissions.querySync?.(permission).state ?? "granted") === "granted";
}

function variable(name: string): unknown {
  if (!host.Deno) return host.process?.env?.[name];
  if (isGranted({ name: "env", variable: name })) return host.Deno.env.get(name);
  throw callError("permission-denied", "env", name, { detail: `Run Deno with --allow-env=${name}.` });
}

/**
 * The runtime that the program is on: Node, Bun, Deno, a browser or workerd.
 *
 * @example
 * ```ts
 * import { systemPlatform } from "@portwise/adapter-system";
 *
 * const platform = systemPlatform();
 * console.log(platform.runtime.name, platform.env("PORT") ?? "3000");
 * platform.onShutdown(() => console.log("Close your ports here."));
 * ```
 */
export function systemPlatform(options: SystemPlatformOptions = {}): Platform {
  const refuse = (detail: string): Error => callError("invalid-argument", "systemPlatform", undefined, { detail });
  if (typeof options !== "object" || options === null) throw refuse("The options must be an object.");
  const { env = {}, hookTimeoutMs } = options;
  if (typeof env !== "object" || env === null) throw refuse("env must be an object of variables by name.");
  const runtime = detectRuntime();
  const inBrowser = runtime.name === "browser";

  return createPlatform({
    runtime,
    os: detectOs(runtime),
    hookTimeoutMs,
    env(name) {
      const given: unknown = Object.hasOwn(env, name) ? Reflect.get(env, name) : undefined;
      return typeof given === "string" ? given : variable(name);
    },
    locale: () => (inBrowser ? host.navigator?.language : new Intl.DateTimeFormat().resolvedOptions().locale),
    timeZone: () => new Intl.DateTimeFormat().resolvedOptions().timeZone,
    fillRandom: (bytes) => void crypto.getRandomValues(bytes),
    after(ms, callback) {
      const timer = setTimeout(callback, ms);
      return () => clearTimeout(timer);
    },
    watchShutdown(runHooks) {
      if (inBrowser) return watchPage(runHooks);
      if (runtime.name === "workerd" || !host.process?.prependListener) return () => {};
      return watchProcess(host.process, runHooks, isGranted({ name: "run" }));
    },
  });
}
