import { memoryStorage, memoryWorld, simulated } from "@portwise/adapter-memory";
import { fsStorage } from "@portwise/adapter-node-fs";
import { copyAll } from "@portwise/toolkit";
import { expect, it, onTestFinished } from "vitest";
import { createApp } from "../src/app.js";
import { collectPayments } from "../src/checkout.js";
import { inShop, readConfig } from "../src/config.js";
import { cards, orders, products } from "../src/orders.js";
import { paymentService } from "../src/payments.js";
import { form, simulatedShop } from "./simulated-shop.js";

// Simulated time does not wait for a disk, so the recordings go into memory first.
const recordings = memoryStorage();
await copyAll(fsStorage({ root: inShop("recordings") }), recordings);

const [ada, bo, id] = [crypto.randomUUID(), crypto.randomUUID(), crypto.randomUUID()];
const order = `/api/orders/${id}`;

function openShop() {
  const world = memoryWorld();
  const payments = simulated(paymentService.canned({ recordings }), { name: "payments", clock: world.clock });
  const shop = simulatedShop(world, payments);
  const stopping = new AbortController();
  onTestFinished(() => stopping.abort());
  void collectPayments(shop, stopping.signal);
  const app = createApp(shop);

  /** Sends a request, and lets the work that follows from it finish. */
  async function send(method: string, path: string, json?: unknown, customer: string = ada) {
    const body = typeof json === "string" ? json : JSON.stringify(json);
    const response = await app.request(path, { method, body, headers: { cookie: `customer=${customer}` } });
    await world.clock.advance(0);
    return response;
  }
  const useUrl = (url: string, init?: RequestInit) => shop.urls.handler(new Request(`http://shop.test${url}`, init));

  async function upload(name: string, body: string) {
    const signed = await (
      await send("POST", `${order}/uploads`, { contentType: "text/html", size: body.length })
    ).json();
    await useUrl(signed.url, { ...signed, body });
    return { uploadId: signed.uploadId, name };
  }
  const stored = async () => (await world.records.get(orders, id))?.value;
  return { ...world, payments, errors: shop.errors, send, useUrl, upload, stored };
}

it("takes a double click as one order, with one receipt", async () => {
  const { send, stored, notifier } = openShop();
  const answers = await Promise.all([send("PUT", order, form), send("PUT", order, form)]);

  expect(answers.map(({ status }) => status)).toEqual([202, 202]);
  expect(await stored()).toMatchObject({ status: "paid", cents: 1400 });
  expect(notifier.sent).toMatchObject([{ to: "ada@example.com", body: expect.stringContaining("Enamel mug: $14.00") }]);
  expect((await send("PUT", order, { ...form, product: "tote" })).status).toBe(409);
});

it("has a recording for every product and card, and sends no receipt for a declined card", async () => {
  const { send, records, notifier } = openShop();
  for (const product of Object.keys(products)) {
    for (const card of cards) await send("PUT", `/api/orders/${crypto.randomUUID()}`, { ...form, product, card });
  }
  expect(await records.count(orders, { where: { status: "paid" } })).toBe(3);
  expect(await records.count(orders, { where: { status: "declined" } })).toBe(3);
  expect(notifier.sent).toHaveLength(3);
});

it("answers 503 when the database's reply is lost, and takes the retry as the same order", async () => {
  const { send, records, notifier } = openShop();
  records.simulate.failure({ on: "put", code: "timeout", afterApplying: true });

  expect([(await send("PUT", order, form)).status, (await send("PUT", order, form)).status]).toEqual([503, 202]);
  expect(notifier.sent).toHaveLength(1);
});

it("keeps an order through outages of the provider and the mail server", async () => {
  const { send, stored, payments, notifier, clock, errors } = openShop();
  const [noProvider, noMail] = [payments.simulate.outage(), notifier.simulate.outage()];
  await send("PUT", order, form);
  expect([(await stored())?.status, errors]).toMatchObject(["pending", [{ code: "unavailable" }]]);

  noProvider.end();
  await clock.advance(2000);
  expect([(await stored())?.status, notifier.sent.length]).toEqual(["paid", 0]);

  noMail.end();
  await clock.advance(2000);
  expect(notifier.sent).toHaveLength(1);
});

it("pays an order that stands behind a whole page of orders whose charge always fails", async () => {
  const { send, stored, records, clock } = openShop();
  const stuck = { ...form, customer: bo, cents: 1, placedAt: new Date(0), status: "pending" } as const; // No recording.
  await records.batch((batch) => {
    for (let n = 0; n < 100; n++) batch.put(orders, `!${n}`, stuck); // These ids sort before any UUID.
  });
  await send("PUT", order, form);
  await clock.advance(2000);
  expect((await stored())?.status).toBe("paid");
});

it("attaches an uploaded file, and gives a link to it that expires", async () => {
  const { send, upload, useUrl, clock } = openShop();
  await send("PUT", order, form);
  const [file, rival] = [await upload('Résumé "1".html', "<h1>Hello</h1>"), await upload("rival.html", "")];
  const attach = async (body: unknown) => (await send("PUT", `${order}/attachment`, body)).status;
  const neverUploaded = { ...file, uploadId: id };
  expect([await attach(neverUploaded), await attach(file), await attach(file), await attach(rival)]).toEqual([
    409, 200, 200, 409,
  ]);

  const { url } = await (await send("POST", `${order}/links`)).json();
  const download = await useUrl(url);
  expect(await download.text()).toBe("<h1>Hello</h1>");
  expect(download.headers.get("content-disposition")).toMatch(/^attachment;.*R%C3%A9sum%C3%A9%20%221%22\.html$/);

  await clock.advance(60_000);
  expect((await useUrl(url)).status).toBe(403);
});

it("streams a customer's orders as they change, and keeps them from other customers", async () => {
  const { send, upload } = openShop();
  async function follow(customer: string) {
    const reader = (await send("GET", "/api/orders", undefined, customer)).body!.getReader();
    return async () => new TextDecoder().decode((await reader.read()).value);
  }
  const nextEvent = await follow(ada);
  expect(await nextEvent()).toContain("data: []");
  await send("PUT", order, form);
  expect(await nextEvent()).toContain(id);
  await send("PUT", `${order}/attachment`, await upload("a.html", "a"));

  expect(await (await follow(bo))()).toContain("data: []");
  expect((await send("PUT", order, form, bo)).status).toBe(409);
  expect((await send("POST", `${order}/links`, undefined, bo)).status).toBe(404);
  expect((await send("POST", `${order}/links`, undefined, "")).status).toBe(401);
});

it.each([
  [400, "must be JSON", "PUT", order, "{"],
  [400, "id: ", "PUT", "/api/orders/7", form],
  [400, "product: ", "PUT", order, { ...form, product: "constructor" }],
  [400, "name: must not be empty", "PUT", order, { ...form, name: " " }],
  [400, "name: must be one line", "PUT", order, { ...form, name: "Ada\r\nBcc: bo@example.com" }],
  [400, "name: must be one line", "PUT", order, { ...form, name: "\ud83d" }],
  [400, "email: ", "PUT", order, { ...form, email: "ada@example.com, bo@example.com" }],
  [413, "over 10 kB", "PUT", order, { ...form, name: "a".repeat(20_000) }],
  [400, "at most 10 MB", "POST", `${order}/uploads`, { contentType: "image/png", size: 10_000_001 }],
  [400, "a media type", "POST", `${order}/uploads`, { contentType: "image/png\n", size: 1 }],
  [400, "uploadId: ", "PUT", `${order}/attachment`, { uploadId: "../other", name: "a" }],
  [404, "no such order", "POST", `${order}/links`, undefined],
])("answers %i with %j, and saves nothing", async (status, message, method, path, body) => {
  const { send, records } = openShop();
  const response = await send(method, path, body);
  expect([response.status, await response.json()]).toEqual([status, { error: expect.stringContaining(message) }]);
  expect(await records.count(orders)).toBe(0);
});

it("names a wrong or missing setting", () => {
  expect(() => readConfig({ SHOP_PORT: "eighty" })).toThrow("SHOP_PORT");
  expect(() => readConfig({ SHOP_S3_BUCKET: "shop" })).toThrow("AWS_ACCESS_KEY_ID");
  expect(readConfig({ SHOP_PORT: "" }).SHOP_PORT).toBe(4310);
});
