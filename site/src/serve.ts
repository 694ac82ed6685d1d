import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";

// Serves the built site on loopback. `vitepress preview` would listen on every interface.

const html = new URL("../html/", import.meta.url);
const types: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

if (!existsSync(html)) {
  console.error('The site has not been built. Run "pnpm run docs" first.');
  process.exit(1);
}

const server = createServer(async (request, response) => {
  const path = (request.url ?? "/").replace(/\?.*/, "").replace(/\/$/, "/index.html");
  const file = new URL(`.${path}`, html);
  const body = file.href.startsWith(html.href) ? await readFile(file).catch(() => undefined) : undefined;
  if (body) response.writeHead(200, { "content-type": types[extname(path)] ?? "application/octet-stream" }).end(body);
  else response.writeHead(404, { "content-type": "text/plain" }).end("Not found");
});
server.listen(Number(process.env.PORT ?? 4173), "127.0.0.1", () => {
  console.log(`The site is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
