import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { chosenPostgres, startInstalled } from "@portwise/rigs/postgres";
import { startS3 } from "@portwise/rigs/s3";
import { scratchFolder } from "@portwise/rigs/scratch";
import { startSmtp } from "@portwise/rigs/smtp";
import { expect, it, onTestFinished } from "vitest";
import { startProvider, startShop } from "./start-shop.js";

const patiently = { timeout: 60_000 };
const form = { product: "tote", name: "Zoë <b>&", email: "zoe@example.com", card: "test_accepted" };
const headers = { cookie: `customer=${randomUUID()}` };

async function call(shop: { url: string }, method: string, path: string, body?: unknown) {
  const response = await fetch(`${shop.url}api/${path}`, { method, headers, body: JSON.stringify(body) });
  if (!response.ok) throw new Error(`${method} ${path} got ${response.status}: ${await response.text()}`);
  return response.json();
}

/** The orders that a tab on this server would show. */
async function follow(shop: { url: string }) {
  const { body } = await fetch(`${shop.url}api/orders`, { headers });
  let text = "";
  const reading = body!
    .pipeThrough(new TextDecoderStream())
    .pipeTo(new WritableStream({ write: (chunk) => void (text += chunk) }));
  const shown = (): { id: string; status: string }[] =>
    JSON.parse([...text.matchAll(/^data: (.*)\n/gm)].at(-1)?.[1] ?? "[]");
  reading.catch(() => {}); // The server cuts the stream when it stops.
  return { shown };
}

// PGlite has one session for all clients, so it would show nothing about two processes.
it.skipIf(chosenPostgres() === "pglite")(
  "settings alone move the shop to two servers on PostgreSQL and S3",
  async () => {
    const [database, s3, mail, provider, scratch] = await Promise.all([
      startInstalled(),
      startS3("embedded"),
      startSmtp(),
      startProvider(),
      scratchFolder(),
    ]);
    onTestFinished(async () => {
      await Promise.all([database.stop(), s3.stop(), mail.stop(), scratch.remove()]);
    });
    const settings = {
      SHOP_DATA: join(scratch.path, "data"),
      SHOP_DATABASE_URL: database.url,
      SHOP_S3_ENDPOINT: s3.config.endpoint,
      SHOP_S3_BUCKET: s3.bucket,
      AWS_ACCESS_KEY_ID: s3.config.credentials.accessKeyId,
      AWS_SECRET_ACCESS_KEY: s3.config.credentials.secretAccessKey,
      AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: "true",
      SHOP_SMTP_HOST: mail.host,
      SHOP_SMTP_PORT: String(mail.port),
      SHOP_PAYMENTS_URL: provider.url,
    };
    // This one cannot pay, so an order that it takes is still pending when it is killed.
    const doomed = await startShop({ ...settings, SHOP_PAYMENTS_KEY: "wrong" });
    const orphan = randomUUID();
    await call(doomed, "PUT", `orders/${orphan}`, form);
    await expect.poll(() => doomed.printed.errors, patiently).toContain("The payment provider answered 401");
    await doomed.stop("SIGKILL");

    const [a, b] = await Promise.all([startShop(settings), startShop(settings)]);
    const tab = await follow(b);
    const repeated = Array.from({ length: 10 }, () => randomUUID());
    await Promise.all(repeated.flatMap((id) => [a, b].map((shop) => call(shop, "PUT", `orders/${id}`, form))));
    const ids = [orphan, ...repeated];
    await expect.poll(() => tab.shown().map(({ status }) => status), patiently).toEqual(ids.map(() => "paid"));

    // The file goes to the bucket, server A is told of it, and server B shows it and signs the download.
    const upload = await call(a, "POST", `orders/${orphan}/uploads`, { contentType: "text/html", size: 5 });
    expect(upload.url).toContain(s3.config.endpoint);
    expect((await fetch(upload.url, { ...upload, body: "hello" })).status).toBe(200);
    await call(a, "PUT", `orders/${orphan}/attachment`, { uploadId: upload.uploadId, name: "hello.html" });
    await expect
      .poll(() => tab.shown().at(-1), patiently)
      .toMatchObject({ id: orphan, attachment: { name: "hello.html", size: 5 } });
    const download = await fetch((await call(b, "POST", `orders/${orphan}/links`)).url);
    expect([await download.text(), download.headers.get("content-disposition")]).toEqual([
      "hello",
      expect.stringMatching(/^attachment/),
    ]);

    await expect.poll(() => mail.mails.length, patiently).toBe(ids.length);
    expect(await Promise.all([a.stop("SIGINT"), b.stop("SIGTERM")])).toEqual([
      { signal: "SIGINT", errors: "" },
      { signal: "SIGTERM", errors: "" },
    ]);

    const receipts = await mail.messages();
    expect(receipts.map(({ id }) => id).sort()).toEqual(ids.map((id) => `receipt-${id}`).sort());
    expect(receipts[0]).toMatchObject({ to: form.email, body: expect.stringContaining(`Hello ${form.name},`) });
    expect(await (await fetch(`${provider.url}/charges`)).json()).toHaveLength(ids.length);
    expect(existsSync(settings.SHOP_DATA)).toBe(false);
  },
);
