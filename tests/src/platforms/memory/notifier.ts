import { memoryNotifier } from "@portwise/adapter-memory";
import { notifierRole, type Suite, suite } from "@portwise/conformance";

export default function memoryNotifierSuites(): Suite[] {
  return [
    suite(notifierRole, {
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
    }),
  ];
}
