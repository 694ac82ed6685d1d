import type { Harness, StorageFixture, Suite } from "@portwise/conformance";

export interface Platform {
  /** The folder's name: memory, node-fs, sqlite, s3 or indexeddb. */
  readonly name: string;
  /** Gives empty storages on this platform's backend. */
  readonly storage: Harness<StorageFixture>;
}

/**
 * The default export of each file in a platform's folder, and in `every/`, whose files run on all platforms
 * and so in a browser too. The conformance run finds the files by itself.
 */
export type PlatformSuites = (platform: Platform) => Suite[];

export interface OpenOptions {
  readonly s3: "embedded" | "ceph" | "external";
}

export interface OpenedPlatform {
  readonly storage: Harness<StorageFixture>;
  /** Stops what opening started. */
  close?(): Promise<void>;
}

/**
 * The default export of a platform's `open.ts`, the one file in its folder that gives no suites. If the
 * platform cannot run here, it throws an error whose message is the cure.
 */
export type OpenPlatform = (options: OpenOptions) => OpenedPlatform | Promise<OpenedPlatform>;
