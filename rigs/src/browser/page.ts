import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { build } from "esbuild";

/** A TypeScript or JavaScript module: a file, or text whose imports are resolved from the folder `resolveDir`. */
export type Entry = { readonly file: string } | { readonly source: string; readonly resolveDir: string };

export interface ServedPage {
  /** An empty page that runs the entry as a module. The script itself is `main.js` beside it, also for workers. */
  readonly url: string;
  readonly close: () => Promise<void>;
}

/** One ES module for a browser, with all that the entry imports. */
export async function bundle(entry: Entry, options?: { minify?: boolean }): Promise<string> {
  const { outputFiles } = await build({
    ...("file" in entry
      ? { entryPoints: [entry.file] }
      : { stdin: { contents: entry.source, resolveDir: entry.resolveDir, loader: "ts" } }),
    bundle: true,
    format: "esm",
    platform: "browser",
    target: "es2023",
    minify: options?.minify ?? false,
    write: false,
    logLevel: "silent",
  });
  return outputFiles.map((file) => file.text).join("");
}

const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Portwise</title><link rel="icon" href="data:,"><script type="module" src="/main.js"></script><body></body></html>`;

/** Bundles the entry and serves it on a free loopback port. Each port is an origin, with storage of its own. */
export async function servePage(entry: Entry): Promise<ServedPage> {
  const files = new Map([
    ["/", { type: "text/html", text: html }],
    ["/main.js", { type: "text/javascript", text: await bundle(entry) }],
  ]);
  const server = createServer((request, response) => {
    const file = files.get(request.url?.split("?")[0] ?? "");
    response.writeHead(file ? 200 : 404, { "content-type": `${file?.type ?? "text/plain"}; charset=utf-8` });
    response.end(file?.text);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}
