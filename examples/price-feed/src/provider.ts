// Stands in for the third party. With --rename it changes its API as providers do: "price" becomes "lastPrice".
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { token } from "./token.js";

const priceField = process.argv.includes("--rename") ? "lastPrice" : "price";
const prices = new Map([
  ["GOLD", 2400],
  ["SILVER", 30],
]);
let alerts = 0;

function answer(method: string | undefined, path: string, sandbox: boolean): [number, unknown] {
  if (method === "POST" && path === "alerts") return [201, { id: ++alerts }];
  // Like some real providers, it echoes the token in a link.
  if (path === "symbols")
    return [200, { symbols: [...prices.keys()], stream: `/stream?k=${encodeURIComponent(token)}` }];
  const symbol = path.replace(/^quotes\//, "");
  const usual = prices.get(symbol);
  if (usual === undefined) return [404, { error: "No such symbol." }];
  const price = sandbox ? 1 : Math.round(usual * (95 + Math.random() * 10)) / 100;
  return [200, { symbol, currency: "USD", [priceField]: price, asOf: new Date().toISOString() }];
}

const server = createServer(({ method, url = "", headers }, response) => {
  const [status, body] =
    headers.authorization === `Bearer ${token}`
      ? answer(method, url.replace(/^(\/sandbox)?\/v1\//, ""), url.startsWith("/sandbox/"))
      : [401, { error: `Not valid: ${headers.authorization}` }];
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
});

server.listen(Number(process.env.PRICE_FEED_PORT ?? 8731), "127.0.0.1", () => {
  console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`);
});
