import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { launchBrowser } from "@portwise/rigs/browser";
import type { Page } from "playwright";
import { expect, it, onTestFinished } from "vitest";

const serve = fileURLToPath(new URL("../../examples/recipes/dist/node/serve.js", import.meta.url));

const pick = (page: Page, label: string) => page.locator(".portwise-choice", { hasText: label }).click();

async function type(page: Page, name: string, text?: string) {
  const field = page.getByRole("textbox", { name });
  if (text !== undefined) await field.fill(text);
  await field.press("Enter");
}

it("the web form merges the edits of two tabs, and keeps recipes and reminders over a reload", async () => {
  const server = spawn(process.execPath, [serve, "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => void server.kill());
  const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, "data")))?.[0] ?? "";
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const context = await browser.newContext();
  const [one, two] = [await context.newPage(), await context.newPage()];

  await one.goto(url);
  await one.getByRole("radio", { name: "New recipe" }).press("Enter");
  await type(one, "Title", "<b>Soup</b>");
  await type(one, "Ingredients", "leeks");
  await type(one, "Method", "Simmer.");
  await pick(one, "<b>Soup</b>");
  await two.goto(url);
  await pick(two, "<b>Soup</b>");

  await pick(one, "Edit");
  expect(await one.getByRole("textbox", { name: "Title" }).inputValue()).toBe("<b>Soup</b>");
  await type(one, "Title", "Leek soup");
  await type(one, "Ingredients");
  await type(one, "Method", "Add salt.");
  await one.getByText("Saved your changes.").waitFor();

  await pick(two, "Edit");
  await type(two, "Title");
  await type(two, "Ingredients", "leeks, cream");
  await type(two, "Method", "Blend.");
  await pick(two, "Keep both");
  await pick(two, "Leek soup");
  await pick(two, "Remind me");
  await type(two, "minutes", "45");
  await two.getByText("Set a reminder").waitFor();

  await one.reload();
  await pick(one, "reminder in");
  expect(await one.locator("[data-id=action] legend").textContent()).toBe(
    "Leek soup\n\n• leeks\n• cream\n\nAdd salt. / Blend.",
  );
  await pick(one, "Remind me");
  await type(one, "minutes", "0.001");
  expect(await one.locator("#reminders p").textContent()).toBe("Reminder: Leek soup\nleeks, cream");
});
