import { createRequire } from "node:module";
import { Miniflare } from "miniflare";

export interface Workerd {
  readonly version: string;
  readonly url: string;
  stop(): Promise<void>;
}

/** Serves a bundled module on loopback in workerd, with no Node compatibility and no way out to the network. */
export async function startWorkerd(script: string): Promise<Workerd> {
  const besideMiniflare = createRequire(createRequire(import.meta.url).resolve("miniflare"));
  const { version } = besideMiniflare("workerd/package.json") as { version: string };
  const miniflare = new Miniflare({
    host: "127.0.0.1",
    port: 0,
    cf: false,
    telemetry: { enabled: false },
    compatibilityDate: "2026-07-01",
    modules: [{ type: "ESModule", path: "main.js", contents: script }],
    outboundService() {
      throw new Error("This worker has no network.");
    },
  });
  try {
    return { version, url: (await miniflare.ready).href, stop: () => miniflare.dispose() };
  } catch (error) {
    await miniflare.dispose().catch(() => {});
    throw error;
  }
}
