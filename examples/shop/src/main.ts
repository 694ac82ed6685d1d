import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { serve } from "@hono/node-server";
import { serveStatic } from "@hono/node-server/serve-static";
import { systemPlatform } from "@portwise/adapter-system";
import { Hono } from "hono";
import { openShop } from "./adapters.js";
import { createApp } from "./app.js";
import { collectPayments } from "./checkout.js";
import { inShop, readConfig } from "./config.js";

const platform = systemPlatform();

try {
  const config = readConfig(process.env);
  const { shop, serveFile } = await openShop(config, platform);

  const stopping = new AbortController();
  const collecting = collectPayments(shop, stopping.signal);
  platform.onShutdown(() => {
    stopping.abort();
    return collecting;
  });

  const site = new Hono();
  if (serveFile) site.all("/files/*", (c) => serveFile(c.req.raw)); // First, so it keeps its own, stricter headers.
  site.route("/", createApp(shop));
  site.use(serveStatic({ root: inShop("public") }));

  const server = serve({ fetch: site.fetch, hostname: "127.0.0.1", port: config.SHOP_PORT }) as Server;
  await once(server, "listening");
  platform.onShutdown(async () => {
    // Requests under way get a second. An open tab's event stream never ends by itself, so it is then cut.
    shop.clock.after(1000, () => server.closeAllConnections(), { keepAlive: false });
    await once(server.close(), "close");
  });
  console.log(`The shop is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ until you press Ctrl-C.`);
} catch (error) {
  console.error(`The shop cannot start. Its settings are in examples/shop/README.md.\n${String(error)}`);
  process.exitCode = 1;
  await platform.close();
}
