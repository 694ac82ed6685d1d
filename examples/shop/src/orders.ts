import { defineCollection, isPortError } from "@portwise/ports";
import { HTTPException } from "hono/http-exception";
import { z } from "zod";
import type { Shop } from "./shop.js";

export const products = {
  mug: { title: "Enamel mug", cents: 1400 },
  poster: { title: "Poster", cents: 2200 },
  tote: { title: "Tote bag", cents: 1850 },
};

/** The provider's test cards. A real page would get such a token from the provider's own card form. */
export const cards = ["test_accepted", "test_declined"] as const;

/** One line of text in any script, without control characters or half an emoji. */
export const Line = z
  .string()
  .trim()
  .min(1, "must not be empty")
  .regex(/^[^\p{Cc}\p{Cs}\p{Zl}\p{Zp}]*$/u, "must be one line of text");

export const OrderForm = z.object({
  product: z.enum(["mug", "poster", "tote"]),
  name: Line.max(100),
  email: z.email().max(254),
  card: z.enum(cards),
});
export type OrderForm = z.infer<typeof OrderForm>;

const Order = OrderForm.extend({
  customer: z.string(),
  cents: z.int(),
  placedAt: z.date(),
  status: z.enum(["pending", "paid", "declined"]),
  chargeId: z.string().optional(),
  attachment: z.object({ key: z.string(), name: z.string(), size: z.int() }).optional(),
});
export type Order = z.infer<typeof Order>;

export const orders = defineCollection({
  name: "orders",
  schema: Order,
  dates: ["placedAt"],
  indexes: [{ fields: ["customer", "placedAt"] }, { fields: ["status"] }],
});

/** The page chooses the id, so a double click or a retry after a lost reply names the same order. */
export async function placeOrder({ records, clock }: Shop, customer: string, id: string, form: OrderForm) {
  const { cents } = products[form.product];
  const order: Order = { ...form, customer, cents, placedAt: new Date(clock.now()), status: "pending" };
  try {
    await records.put(orders, id, order, { ifAbsent: true });
  } catch (error) {
    if (!isPortError(error, "conflict")) throw error;
    const first = (await records.get(orders, id))?.value;
    const isRepeat = Object.entries({ ...form, customer }).every(
      ([key, value]) => first?.[key as keyof Order] === value,
    );
    if (!isRepeat) throw new HTTPException(409, { message: "This order was already placed, with other details." });
  }
}

export async function getOrder({ records }: Shop, customer: string, id: string) {
  const order = await records.get(orders, id);
  if (order?.value.customer !== customer) throw new HTTPException(404, { message: "You have no such order." });
  return order;
}

/** Gives a customer's latest orders now, and again whenever any server changes one. */
export function watchOrders({ records, onError }: Shop, customer: string, signal: AbortSignal) {
  return records.watch(orders, {
    where: { customer },
    orderBy: "placedAt",
    direction: "desc",
    limit: 50,
    signal,
    onError,
  });
}
