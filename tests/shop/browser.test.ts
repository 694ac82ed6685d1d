import { readFile } from "node:fs/promises";
import { launchBrowser } from "@portwise/rigs/browser";
import { scratchFolder } from "@portwise/rigs/scratch";
import { expect, it, onTestFinished } from "vitest";
import { startShop } from "./start-shop.js";

const patiently = { timeout: 30_000 };
const name = '<img src=x onerror="alert(1)"> Zoë';
const file = { name: "<b>Café.html", mimeType: "text/html", buffer: Buffer.from("<script>alert(2)</script>") };

it("in Chromium, an order and its file show in a second tab, outlive a restart, and a link expires", async () => {
  const data = await scratchFolder();
  onTestFinished(data.remove);
  const [shop, browser] = await Promise.all([startShop({ SHOP_DATA: data.path }), launchBrowser("chromium")]);
  onTestFinished(() => browser.close());
  const context = await browser.newContext();
  const surprises: string[] = [];
  context.on("weberror", (error) => surprises.push(String(error.error())));
  context.on("dialog", (dialog) => void surprises.push(dialog.message()));

  // The shop prints 127.0.0.1, and people type localhost.
  const home = shop.url.replace("127.0.0.1", "localhost");
  const [one, two] = [await context.newPage(), await context.newPage()];
  for (const tab of [one, two]) {
    await tab.goto(home);
    await tab.getByText("None yet.").waitFor();
  }

  // The first reply is lost, and the customer tries again with a double click.
  await one.route("**/api/orders/*", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await one.getByLabel("Poster").check();
  await one.getByRole("textbox", { name: "Name" }).fill(name);
  await one.getByLabel("Email").fill("zoe@example.com");
  await one.getByRole("button", { name: "Place order" }).click();
  await one.getByText("The shop did not answer.").waitFor();
  await one.getByRole("button", { name: "Place order" }).dblclick();
  await one.getByText("Your order is placed.").waitFor();
  await two.getByText("Paid", { exact: true }).waitFor();
  expect(await two.locator(".name").allTextContents()).toEqual([name]);
  await expect.poll(() => shop.printed.out, patiently).toContain(`Hello ${name},`);

  await one.getByLabel("Attach a file").setInputFiles({ ...file, buffer: Buffer.alloc(10_000_001) });
  await one.getByText("must be at most 10 MB").waitFor();
  await one.getByLabel("Attach a file").setInputFiles(file);
  await two.getByText(file.name).waitFor();
  await two.getByRole("button", { name: "Get a download link" }).click();
  const saving = two.waitForEvent("download");
  await two.getByRole("link", { name: "Download" }).click();
  const saved = await saving;
  expect(saved.suggestedFilename()).toMatch(/Café\.html$/);
  expect(await readFile(await saved.path())).toEqual(file.buffer);
  expect((await context.request.get(saved.url())).headers()["content-security-policy"]).toContain("sandbox");

  // Ctrl-C, with both tabs listening. They find the next server by themselves.
  expect(await shop.stop("SIGINT")).toEqual({ signal: "SIGINT", errors: "" });
  expect(shop.printed.out.match(/Subject: Your receipt/g)).toHaveLength(1);
  await two.getByText("Reconnecting").waitFor();
  await startShop({ SHOP_DATA: data.path, SHOP_PORT: new URL(shop.url).port, SHOP_LINK_SECONDS: "1" });
  await two.getByText("Live", { exact: true }).waitFor();
  expect((await context.request.get(saved.url())).status()).toBe(200);

  const signing = one.waitForResponse("**/links");
  await one.getByRole("button", { name: "Get a download link" }).click();
  const { url } = await (await signing).json();
  await one.getByText("The link has expired.").waitFor();
  const refusal = await one.goto(new URL(url, home).href);
  expect([refusal?.status(), await one.locator("body").textContent()]).toEqual([
    403,
    expect.stringContaining("expired"),
  ]);

  expect(await two.getByRole("listitem").count()).toBe(1);
  expect(surprises).toEqual([]);
});
