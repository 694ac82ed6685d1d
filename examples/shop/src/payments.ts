import { PortError } from "@portwise/ports";
import { defineService } from "@portwise/toolkit";
import { z } from "zod";

const Charge = z.object({ id: z.string(), status: z.enum(["paid", "declined"]) });

/** The provider's API. The same definition talks to the provider, records it, and replays the recordings. */
export const paymentService = defineService({
  name: "payments",
  environments: { sandbox: "http://127.0.0.1:4311/v1" },
  secrets: ["apiKey"],
  authorize: ({ apiKey }) => ({ headers: { authorization: `Bearer ${apiKey}` } }),
  operations: {
    charge: {
      volatile: ["id"],
      /** The provider charges once for each `idempotencyKey`, and answers a repeat as it did the first time. */
      async call({ http }, { cents, card, idempotencyKey }: { cents: number; card: string; idempotencyKey?: string }) {
        const response = await http.fetch("charges", {
          method: "POST",
          headers: { "content-type": "application/json", ...(idempotencyKey && { "idempotency-key": idempotencyKey }) },
          body: JSON.stringify({ cents, card }),
        });
        // A declined card is an answer, and has the status 402.
        if (response.ok || response.status === 402) return Charge.parse(await response.json());
        const code = response.status === 401 ? "permission-denied" : "unavailable";
        throw new PortError(code, `The payment provider answered ${response.status}: ${await response.text()}`);
      },
    },
  },
});

export type Payments = ReturnType<typeof paymentService.connect>;
