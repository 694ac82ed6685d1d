import { work } from "@portwise/conformance/workspace/cli/worker";
import type { PlatformJob } from "./job.js";
import { type PlatformModules, runPlatform } from "./run-platform.js";

async function importPlatform({ platform, suiteFiles }: PlatformJob): Promise<PlatformModules> {
  const load = async (file: string) => (await import(new URL(`../platforms/${file}`, import.meta.url).href)).default;
  return { open: await load(`${platform}/open.js`), suites: await Promise.all(suiteFiles.map(load)) };
}

// The hosts are imported on demand, since Playwright and miniflare need not load on every runtime.
await work<PlatformJob>(async (job, host) => {
  if (job.host === "process") return runPlatform(job, await importPlatform(job), host);
  if (job.host === "workerd") return (await import("./workerd-host.js")).runInWorkerd(job, host);
  return (await import("./browser-host.js")).runInBrowser(job, job.host, host);
});
