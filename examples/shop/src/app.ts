import { isPortError } from "@portwise/ports";
import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { getCookie, setCookie } from "hono/cookie";
import { HTTPException } from "hono/http-exception";
import { secureHeaders } from "hono/secure-headers";
import { streamSSE } from "hono/streaming";
import { z } from "zod";
import { attach, FileFacts, signDownload, signUpload, UploadedFile } from "./attachments.js";
import { OrderForm, placeOrder, products, watchOrders } from "./orders.js";
import type { Shop } from "./shop.js";

const Id = z.uuid();
const customerOf = (c: Context) => Id.safeParse(getCookie(c, "customer")).data;
const idOf = (c: Context) => parse(z.object({ id: Id }), c.req.param()).id;

function parse<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) => `${path.join(".") || "body"}: ${message}`);
  throw new HTTPException(400, { message: problems.join("; ") });
}

async function bodyOf<T>(c: Context, schema: z.ZodType<T>): Promise<T> {
  const body: unknown = await c.req.json().catch(() => {
    throw new HTTPException(400, { message: "The body must be JSON." });
  });
  return parse(schema, body);
}

/** The routes. Every change is safe to send twice. */
export function createApp(shop: Shop) {
  const app = new Hono<{ Variables: { customer: string } }>();
  app.use(secureHeaders({ contentSecurityPolicy: { scriptSrc: ["'self'"], objectSrc: ["'none'"] } }));

  // There are no accounts. A customer is a browser, known by a random cookie that comes with the page.
  app.get("/", async (c, next) => {
    await next();
    c.header("cache-control", "no-store");
    if (!customerOf(c))
      setCookie(c, "customer", shop.platform.randomUuid(), { httpOnly: true, sameSite: "Lax", maxAge: 365 * 86_400 });
  });
  app.use("/api/*", async (c, next) => {
    const customer = customerOf(c);
    if (!customer) throw new HTTPException(401, { message: "Allow cookies, and load the shop's page again." });
    c.set("customer", customer);
    await next();
  });
  app.use("/api/*", bodyLimit({ maxSize: 10_000, onError: (c) => c.json({ error: "The body is over 10 kB." }, 413) }));

  app.get("/api/products", (c) => c.json(products));

  app.put("/api/orders/:id", async (c) => {
    await placeOrder(shop, c.var.customer, idOf(c), await bodyOf(c, OrderForm));
    return c.json({}, 202);
  });

  app.get("/api/orders", (c) =>
    streamSSE(c, async (stream) => {
      const { signal } = c.req.raw; // It aborts when the tab goes away.
      try {
        for await (const { items } of watchOrders(shop, c.var.customer, signal)) {
          // The customer's id stays out, so that only the cookie holds it.
          const shown = items.map(({ id, value }) => ({ ...value, id, customer: undefined }));
          await stream.writeSSE({ data: JSON.stringify(shown), retry: 1000 });
        }
      } catch (error) {
        if (!signal.aborted && !isPortError(error, "closed")) shop.onError(error);
      }
    }),
  );

  app.post("/api/orders/:id/uploads", async (c) =>
    c.json(await signUpload(shop, c.var.customer, idOf(c), await bodyOf(c, FileFacts))),
  );
  app.put("/api/orders/:id/attachment", async (c) => {
    await attach(shop, c.var.customer, idOf(c), await bodyOf(c, UploadedFile));
    return c.json({});
  });
  app.post("/api/orders/:id/links", async (c) => c.json(await signDownload(shop, c.var.customer, idOf(c))));

  app.onError((error, c) => {
    if (error instanceof HTTPException) return c.json({ error: error.message }, error.status);
    shop.onError(error);
    if (isPortError(error) && error.retryable) return c.json({ error: "The shop is busy. Please try again." }, 503);
    return c.json({ error: "Something went wrong in the shop." }, 500);
  });
  return app;
}
