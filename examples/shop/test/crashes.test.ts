import assert from "node:assert/strict";
import { explore, simulated, type World } from "@portwise/adapter-memory";
import { isPortError } from "@portwise/ports";
import { expect, it } from "vitest";
import { collectPayments } from "../src/checkout.js";
import { orders, placeOrder } from "../src/orders.js";
import type { Payments } from "../src/payments.js";
import { form, simulatedShop } from "./simulated-shop.js";

/** The same order reaches each server, as after a double click. It must end as one charge and one receipt. */
async function oneOrder(world: World, servers: string[], { removeKey }: { removeKey: boolean }) {
  const charges: (string | undefined)[] = [];
  const provider: Payments = {
    async charge({ idempotencyKey }) {
      const key = removeKey ? undefined : idempotencyKey;
      if (!key || !charges.includes(key)) charges.push(key);
      return { id: `ch_${charges.lastIndexOf(key)}`, status: "paid" };
    },
  };
  const payments = simulated(provider, { name: "payments", clock: world.clock });

  const run = (name: string) =>
    world.process(name, async (ports) => {
      const shop = simulatedShop(ports, ports.connect(payments));
      const stopping = new AbortController();
      const collecting = collectPayments(shop, stopping.signal);

      // The customer tries again after each failure.
      const order = (): Promise<void> =>
        placeOrder(shop, "ada", "order-1", form).catch((error) =>
          isPortError(error) ? order() : Promise.reject(error),
        );
      await order();

      for await (const { items } of ports.records.watch(orders)) if (items[0]?.value.status === "paid") break;
      await shop.outbox.drain();
      stopping.abort();
      await collecting;
    }).result;
  await Promise.all(servers.map(run));

  assert.ok(charges.length === 1, `The card was charged ${charges.length} times.`);
  // A crash in mid-delivery can send a second copy, which has the same id.
  assert.deepEqual(new Set(world.notifier.sent.map(({ id }) => id)), new Set(["receipt-order-1"]));
}

it("charges once and sends a receipt, through crashes, lost replies and a second server", async () => {
  const runs = Number(process.env.SHOP_RUNS ?? 15);
  await explore((world) => oneOrder(world, ["a", "b"], { removeKey: false }), { faults: true, runs, seed: 1 });
});

it("finds the double charge when the idempotency key is removed", async () => {
  const crashesOnly = { faults: { maxFaults: 0 }, runs: 500, seed: 2, simplify: false };
  const exploring = explore((world) => oneOrder(world, ["shop"], { removeKey: true }), crashesOnly);
  await expect(exploring).rejects.toThrow(/The card was charged 2 times.*shop {2}crashes/s);
});
