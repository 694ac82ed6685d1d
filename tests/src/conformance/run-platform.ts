import { type Host, runSuites } from "@portwise/conformance/workspace/run/run-suites";
import type { OpenPlatform, PlatformSuites } from "../platforms/platform.js";
import type { PlatformJob } from "./job.js";

/** The default exports of a platform's `open.ts`, and of its suite files in the job's order. */
export interface PlatformModules {
  open: OpenPlatform;
  suites: readonly PlatformSuites[];
}

/** Opens a platform, runs its suites, and closes it. Portable. */
export async function runPlatform(job: PlatformJob, modules: PlatformModules, host: Host): Promise<void> {
  const opened = await modules.open(job);
  try {
    const platform = { name: job.platform, storage: { version: job.version, ...opened.storage } };
    const suites = modules.suites.flatMap((suitesOf, index) => {
      if (typeof suitesOf === "function") return suitesOf(platform);
      throw new Error(
        `platforms/${job.suiteFiles[index]} has no default export that gives suites. Move supporting code to a subfolder.`,
      );
    });
    await runSuites(suites, job.selection, host);
  } finally {
    await opened.close?.();
  }
}
