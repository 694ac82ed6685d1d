import type { Host } from "@portwise/conformance/workspace/run/run-suites";
import { type BrowserKind, launchProfile, servePage } from "@portwise/rigs/browser";
import { scratchFolder } from "@portwise/rigs/scratch";
import type { PageGlobals } from "./guest.js";
import { guestEntry } from "./guest-entry.js";
import type { PlatformJob } from "./job.js";

type PageScope = typeof globalThis & PageGlobals;

/** Runs a platform in a real browser, whose storage is on disk as a user's is. */
export async function runInBrowser(job: PlatformJob, kind: BrowserKind, host: Host): Promise<void> {
  const profile = await scratchFolder();
  const cleanUps = [profile.remove];
  try {
    const served = await servePage(guestEntry(job, "inPage"));
    cleanUps.push(served.close);
    const context = await launchProfile(profile.path, kind);
    cleanUps.push(() => context.close());
    host.signal?.throwIfAborted();
    host.signal?.addEventListener("abort", () => void context.close().catch(() => {}));

    const page = await context.newPage();
    const pageErrors: Error[] = [];
    page.on("pageerror", (error) => pageErrors.push(error));
    await page.exposeFunction("sendEvent", host.emit);
    await page.goto(served.url, { timeout: 120_000 });
    if (!(await page.evaluate(() => "runJob" in globalThis)))
      throw new Error("The suites did not load in the browser.", { cause: pageErrors[0] });
    const runtime = `${kind} ${context.browser()?.version() ?? ""}`.trim();
    await page.evaluate((given) => (globalThis as PageScope).runJob?.(given.job, given.runtime), { job, runtime });
  } finally {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}
