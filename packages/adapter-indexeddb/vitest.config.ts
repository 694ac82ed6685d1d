import { browserLaunchOptions, chosenBrowser } from "@portwise/rigs/browser";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig, mergeConfig } from "vitest/config";
import shared from "../../vitest.shared.js";

const browser = chosenBrowser();

export default mergeConfig(
  shared,
  defineConfig({
    test: {
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        api: { host: "127.0.0.1" },
        provider: playwright({ launchOptions: await browserLaunchOptions(browser) }),
        instances: [{ browser }],
      },
    },
  }),
);
