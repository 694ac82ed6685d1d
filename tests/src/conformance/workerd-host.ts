import type { Host } from "@portwise/conformance/workspace/run/run-suites";
import { bundle } from "@portwise/rigs/browser";
import { startWorkerd } from "@portwise/rigs/workerd";
import { guestEntry } from "./guest-entry.js";
import type { PlatformJob } from "./job.js";

/** Runs a platform inside one request to workerd. */
export async function runInWorkerd(job: PlatformJob, host: Host): Promise<void> {
  const workerd = await startWorkerd(await bundle(guestEntry(job, "inWorkerd")));
  try {
    const body = JSON.stringify({ job, runtime: `workerd ${workerd.version}` });
    const response = await fetch(workerd.url, { method: "POST", body, signal: host.signal });
    if (!response.ok || !response.body) throw new Error(`workerd refused the job: ${await response.text()}`);
    let pending = "";
    for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
      const lines = (pending + text).split("\n");
      pending = lines.pop() ?? "";
      for (const line of lines) host.emit(JSON.parse(line));
    }
  } finally {
    await workerd.stop();
  }
}
