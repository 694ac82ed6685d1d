import { systemClock, systemHttp } from "@portwise/adapter-system";
import { type HttpFixture, httpRole, notifierRole, type Suite, suite } from "@portwise/conformance";
import { loopbackOrigins } from "@portwise/rigs/http-origins";
import { cachedFixture } from "../../http/cached-fixture.js";
import { webhookFixture } from "../../http/webhook-receiver.js";
import type { Platform } from "../platform.js";

const network = (): HttpFixture => ({ http: systemHttp(), ...loopbackOrigins() });

export default function httpSuites({ storage }: Platform): Suite[] {
  return [
    suite(httpRole, { name: "systemHttp", setUp: network }),
    suite(httpRole, {
      name: "cachedHttp(systemHttp)",
      setUp: async () => cachedFixture(network(), await storage.setUp()),
    }),
    suite(notifierRole, { name: "webhookNotifier(systemHttp)", setUp: () => webhookFixture(network(), systemClock()) }),
  ];
}
