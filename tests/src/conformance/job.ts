import type { Selection } from "@portwise/conformance/workspace/run/selection";
import type { OpenOptions } from "../platforms/platform.js";

/** All that a worker needs to run one platform. */
export interface PlatformJob extends OpenOptions {
  readonly platform: string;
  /** The version of the platform's adapter package. */
  readonly version: string;
  /** Paths from the built `platforms/` folder. */
  readonly suiteFiles: readonly string[];
  /** Where the rules run: in the worker itself, or in something that it starts. */
  readonly host: "process" | "chromium" | "firefox" | "workerd";
  readonly selection: Selection;
}
