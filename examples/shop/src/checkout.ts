import { isPortError, type Message } from "@portwise/ports";
import { type Order, orders, products } from "./orders.js";
import type { Shop } from "./shop.js";

function receipt(id: string, { name, email, product, cents }: Order): Message {
  const { title } = products[product];
  const body = `Hello ${name},\n\nThank you for your order.\n\n${title}: $${(cents / 100).toFixed(2)}\nOrder ${id}\n`;
  return { id: `receipt-${id}`, to: email, subject: `Your receipt: ${title}`, body };
}

/** Any server may run this for an order, at any time and any number of times. */
async function pay({ records, outbox, payments, clock }: Shop, id: string, order: Order, version: string) {
  // After a crash or a lost reply, this call is made again. The key is what keeps it from charging twice.
  const request = { cents: order.cents, card: order.card, idempotencyKey: id };
  const charge = await payments.charge(request, { signal: clock.timeout(4000) });

  try {
    // One batch, so there is no paid order without a receipt, and no receipt without a paid order.
    await records.batch((batch) => {
      batch.put(orders, id, { ...order, status: charge.status, chargeId: charge.id }, { ifVersion: version });
      if (charge.status === "paid") outbox.enqueue(batch, receipt(id, order));
    });
  } catch (error) {
    if (!isPortError(error, "conflict")) throw error; // A conflict means that another server came first.
  }
}

/** Pays each pending order until `signal` aborts, including those that a crashed server left behind. */
export async function collectPayments(shop: Shop, signal: AbortSignal): Promise<void> {
  const { records, clock, onError } = shop;
  const pending = { where: { status: "pending" }, signal } as const;
  while (!signal.aborted) {
    try {
      for await (let page of records.watch(orders, { ...pending, onError })) {
        // A watch gives only the first page. Go on to the rest, or orders that keep failing would block them.
        const failures: unknown[] = [];
        for (;;) {
          const paying = page.items.map(({ id, value, version }) => pay(shop, id, value, version));
          await Promise.all(paying.map((payment) => payment.catch((error) => failures.push(error))));
          if (!page.cursor) break;
          page = await records.find(orders, { ...pending, cursor: page.cursor });
        }
        if (failures.length > 0) throw failures[0];
      }
    } catch (error) {
      if (signal.aborted) return;
      // What failed is still pending, so the next watch starts with it.
      onError(error);
      await clock.sleep(2000, { signal }).catch(() => {});
    }
  }
}
