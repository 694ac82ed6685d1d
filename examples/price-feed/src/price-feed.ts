import { PortError } from "@portwise/ports";
import { defineService } from "@portwise/toolkit";
import { z } from "zod";

const Quote = z.object({ symbol: z.string(), currency: z.string(), price: z.number(), asOf: z.string() });
const Symbols = z.object({ symbols: z.array(z.string()) });
const Alert = z.object({ id: z.number() });

async function jsonOf(response: Response): Promise<unknown> {
  if (response.ok) return response.json();
  const code = response.status === 401 ? "permission-denied" : "unavailable";
  throw new PortError(code, `The price feed answered ${response.status}: ${await response.text()}`);
}

/** The provider's API as this application sees it. Nothing here knows whether a call is live or canned. */
export const priceFeed = defineService({
  name: "price-feed",
  environments: { live: "http://127.0.0.1:8731/v1", preProduction: "http://127.0.0.1:8731/sandbox/v1" },
  secrets: ["token"],
  authorize: ({ token }) => ({ headers: { authorization: `Bearer ${token}` } }),
  operations: {
    symbols: {
      safe: true,
      async call({ http }) {
        return Symbols.parse(await jsonOf(await http.fetch("symbols"))).symbols;
      },
    },
    quote: {
      safe: true,
      volatile: ["price", "asOf"],
      async call({ http, url }, { symbol }: { symbol: string }) {
        const response = await http.fetch(url`quotes/${symbol}`);
        return response.status === 404 ? undefined : Quote.parse(await jsonOf(response));
      },
    },
    // Not safe, so the monitor never repeats it.
    createAlert: {
      volatile: ["id"],
      async call({ http }, alert: { symbol: string; above: number }) {
        const init = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(alert) };
        return Alert.parse(await jsonOf(await http.fetch("alerts", init)));
      },
    },
  },
});

export type PriceFeed = ReturnType<typeof priceFeed.connect>;
