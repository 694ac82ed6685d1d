import { expect, it } from "vitest";
import { act, useBrowser } from "./browser.js";

// Only Chromium lets a test set a quota.
const newOrigin = useBrowser("chromium");

it("leaves format 1 whole when a tab closes during the upgrade", async () => {
  const { openTab } = await newOrigin();
  const old = await openTab();
  await act(old, "fillWithOldRelease", 10_000, 10);
  for (const afterMs of [0, 100]) {
    const doomed = await openTab();
    await act(doomed, "startUpgrade");
    await doomed.waitForTimeout(afterMs);
    await doomed.close();
    expect(await act(old, "countWithOldRelease")).toBe(10_000);
  }
  expect(await act(await openTab(), "countOrders")).toBe(10_000);
  expect(await act(old, "countWithOldRelease")).toBe("unsupported");
});

it("reports an upgrade that does not fit the quota as full, and does it once there is room", async () => {
  const { context, origin, openTab } = await newOrigin();
  const tab = await openTab();
  const devTools = await context.newCDPSession(tab);
  await devTools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 24 * 1024 ** 2 });
  await act(tab, "fillWithOldRelease", 400, 30_000);
  expect(await act(tab, "countOrders")).toBe("full");
  expect(await act(tab, "countWithOldRelease")).toBe(400);
  await devTools.send("Storage.overrideQuotaForOrigin", { origin });
  await expect.poll(() => act(tab, "countOrders"), { timeout: 60_000 }).toBe(400);
});
