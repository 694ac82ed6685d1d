import { behavesLike, notifierRole } from "@portwise/conformance";
import { describe, it } from "vitest";
import { memoryNotifier } from "./index.js";

behavesLike(
  notifierRole,
  {
    name: "memoryNotifier",
    setUp() {
      const notifier = memoryNotifier({ recipients: (to) => to !== "nobody" });
      return {
        notifier,
        delivered: () => notifier.sent,
        unknownRecipient: "nobody",
        failNext: () => notifier.simulate.failure({ code: "unavailable" }),
      };
    },
  },
  { describe, it },
);
