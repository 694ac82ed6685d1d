import type { OperatingSystem, Runtime } from "@portwise/ports";

export interface HostProcess {
  readonly pid: number;
  readonly platform: string;
  readonly versions?: Readonly<Record<string, string | undefined>>;
  readonly env?: Readonly<Record<string, unknown>>;
  /** The count of version 3 of the signal-exit package. */
  readonly __signal_exit_emitter__?: { count?: number };
  exitCode?: number | string;
  prependListener(event: string, listener: () => void): unknown;
  removeListener(event: string, listener: () => void): unknown;
  listeners(event: string): object[];
  kill(pid: number, signal: string): unknown;
  exit(code: number): void;
}

/** The globals that only some runtimes have. */
interface Host {
  readonly process?: HostProcess;
  readonly navigator?: { userAgent?: string; language?: string; maxTouchPoints?: number };
  readonly WebSocketPair?: unknown;
  readonly Deno?: {
    version: { deno: string };
    build: { os: string };
    env: { get(name: string): string | undefined };
    permissions: { querySync?(permission: { name: string; variable?: string }): { state: string } };
  };
}

export const host = globalThis as Host;

/** The others pose as Node, and a bundler may give a page a `process`, so the order matters. */
export function detectRuntime(): Runtime {
  const { process, navigator, Deno } = host;
  if (navigator?.userAgent === "Cloudflare-Workers" || host.WebSocketPair)
    return { name: "workerd", version: undefined };
  if (Deno?.version) return { name: "deno", version: Deno.version.deno };
  if (process?.versions?.bun) return { name: "bun", version: process.versions.bun };
  if (process?.versions?.node) return { name: "node", version: process.versions.node };
  return { name: navigator?.userAgent ? "browser" : "unknown", version: undefined };
}

const systems: readonly (readonly [RegExp, OperatingSystem])[] = [
  [/android/i, "android"],
  [/iphone|ipad|ipod/i, "ios"],
  [/darwin|macintosh/i, "macos"],
  [/win32|windows/i, "windows"],
  [/linux|\bcros\b/i, "linux"],
];

export function detectOs({ name }: Runtime): OperatingSystem {
  if (name === "workerd") return "unknown";
  const said = name === "browser" ? host.navigator?.userAgent : (host.Deno?.build.os ?? host.process?.platform);
  const os = systems.find(([pattern]) => pattern.test(said ?? ""))?.[1] ?? "unknown";
  // Safari on an iPad says that it is on a Mac.
  return os === "macos" && (host.navigator?.maxTouchPoints ?? 0) > 1 ? "ios" : os;
}
