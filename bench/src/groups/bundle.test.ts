import { expect, test } from "vitest";
import { bundleBytes, mostBundleBytes } from "./bundle.js";

test("indexedDbStorage bundles to at most 10,000 bytes gzipped", async () => {
  expect(await bundleBytes()).toBeLessThanOrEqual(mostBundleBytes);
});
