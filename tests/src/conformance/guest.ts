import type { Host } from "@portwise/conformance/workspace/run/run-suites";
import type { PlatformJob } from "./job.js";
import { type PlatformModules, runPlatform } from "./run-platform.js";

/** What the worker and the page give each other. */
export interface PageGlobals {
  runJob?(job: PlatformJob, runtime: string): Promise<void>;
  sendEvent: Host["emit"];
}

function escapingErrors(): unknown[] {
  const escaped: unknown[] = [];
  const note = (event: Event, error: unknown): void => {
    // A fixture that expects the error marks it as handled, and its listener runs after this one.
    setTimeout(() => event.defaultPrevented || escaped.push(error), 0);
  };
  addEventListener("error", (event) => note(event, event.error));
  addEventListener("unhandledrejection", (event) => note(event, event.reason));
  return escaped;
}

/** The entry of a browser's bundle. */
export function inPage(modules: PlatformModules): void {
  const page = globalThis as typeof globalThis & PageGlobals;
  page.runJob = async (job, runtime) => {
    let sent: unknown;
    const emit: Host["emit"] = (event) => {
      sent = page.sendEvent(event);
    };
    await runPlatform(job, modules, { runtime, escaped: escapingErrors(), emit });
    await sent;
  };
}

/** The entry of workerd's bundle. It answers a job with its events, one JSON line each. */
export function inWorkerd(modules: PlatformModules): { fetch(request: Request): Promise<Response> } {
  const escaped = escapingErrors();
  return {
    async fetch(request) {
      const { job, runtime } = (await request.json()) as { job: PlatformJob; runtime: string };
      const encoder = new TextEncoder();
      const lines = new ReadableStream<Uint8Array>({
        start(controller) {
          const emit: Host["emit"] = (event) => controller.enqueue(encoder.encode(`${JSON.stringify(event)}\n`));
          void runPlatform(job, modules, { runtime, escaped, emit })
            .catch((error: unknown) => emit({ type: "error", message: String(error) }))
            .finally(() => controller.close());
        },
      });
      // Compression would hold the lines back.
      return new Response(lines, { headers: { "content-encoding": "identity" } });
    },
  };
}
