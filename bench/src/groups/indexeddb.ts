import { fileURLToPath } from "node:url";
import { launchProfile, servePage } from "@portwise/rigs/browser";
import type { Session } from "../measuring/session.js";
import type { BenchPage } from "./indexeddb-page.js";

export default async function indexedDb(session: Session, folder: string): Promise<void> {
  const served = await servePage({ file: fileURLToPath(new URL("indexeddb-page.js", import.meta.url)) });
  const context = await launchProfile(folder, "chromium");
  try {
    const page = await context.newPage();
    await page.goto(served.url);
    session.setting("Both sides", `Chromium ${context.browser()?.version()}, with its profile on disk`);
    session.setting("indexedDbStorage", "The row's durability; relaxed in the rows on growth");
    session.setting("idb-keyval", "The browser's default durability in every row, which in Chromium is relaxed");
    session.setting(
      "indexedDbRecords and Dexie",
      "The row's durability, which Dexie takes as `chromeTransactionDurability`",
    );
    const results = await page.evaluate((plan) => (globalThis as unknown as BenchPage).measure(plan), session.plan);
    for (const result of results) session.report(result);
  } finally {
    await context.close();
    await served.close();
  }
}
