import { manualClock } from "@portwise/adapter-memory";
import { httpRole, notifierRole, type Suite, suite } from "@portwise/conformance";
import { cachedFixture } from "../../http/cached-fixture.js";
import { simulatedOrigins } from "../../http/simulated-origins.js";
import { webhookFixture } from "../../http/webhook-receiver.js";
import type { Platform } from "../platform.js";

export default function httpSuites({ storage }: Platform): Suite[] {
  return [
    suite(httpRole, { name: "memoryHttp", setUp: simulatedOrigins }),
    suite(httpRole, {
      name: "cachedHttp(memoryHttp)",
      setUp: async () => cachedFixture(simulatedOrigins(), await storage.setUp()),
    }),
    suite(notifierRole, {
      name: "webhookNotifier(memoryHttp)",
      setUp: () => webhookFixture(simulatedOrigins(), manualClock()),
    }),
  ];
}
