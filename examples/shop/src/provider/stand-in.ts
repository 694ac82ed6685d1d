import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { z } from "zod";

const ChargeRequest = z.object({ cents: z.int().positive(), card: z.string() });

/** Stands in for a payment provider's sandbox. `GET /v1/charges` lists what it has charged. */
export async function startProvider(port: number) {
  const charges = new Map<string, { id: string; cents: number; status: "paid" | "declined" }>();
  const app = new Hono().basePath("/v1");

  app.get("/charges", (c) => c.json([...charges.values()]));
  app.post("/charges", async (c) => {
    if (c.req.header("authorization") !== "Bearer sandbox-key") return c.json({ error: "Unknown API key." }, 401);
    const request = ChargeRequest.safeParse(await c.req.json().catch(() => undefined)).data;
    if (!request) return c.json({ error: "Send cents and card as JSON." }, 400);

    const id = `ch_${charges.size + 1}`;
    const key = c.req.header("idempotency-key") ?? id;
    const status = request.card === "test_accepted" ? "paid" : "declined";
    const charge = charges.get(key) ?? { id, cents: request.cents, status };
    charges.set(key, charge);
    return c.json(charge, charge.status === "paid" ? 201 : 402);
  });

  const server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port });
  await once(server, "listening");
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`, close: () => server.close() };
}
