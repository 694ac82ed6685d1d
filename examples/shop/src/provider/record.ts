// Makes every charge that the shop can make, against the stand-in provider, and keeps the answers in recordings/.
import { fsStorage } from "@portwise/adapter-node-fs";
import { systemHttp } from "@portwise/adapter-system";
import { inShop } from "../config.js";
import { cards, products } from "../orders.js";
import { paymentService } from "../payments.js";
import { startProvider } from "./stand-in.js";

const provider = await startProvider(0);
const recordings = fsStorage({ root: inShop("recordings") });
const sandbox = { environment: "sandbox", baseUrl: provider.url, secrets: { apiKey: "sandbox-key" } } as const;
const payments = paymentService.record({ ...sandbox, http: systemHttp(), recordings });

for (const { cents } of Object.values(products)) {
  for (const card of cards) await payments.charge({ cents, card, idempotencyKey: crypto.randomUUID() });
}
provider.close();

for (const { text } of await paymentService.review({ recordings })) console.log(text);
console.log(`Approved ${(await paymentService.approve({ recordings })).length} new or changed recordings.`);
await recordings.close();
