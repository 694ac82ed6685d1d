import { HTTPException } from "hono/http-exception";
import { z } from "zod";
import { getOrder, Line, type Order, orders } from "./orders.js";
import type { Shop } from "./shop.js";

export const FileFacts = z.object({
  contentType: z.string().regex(/^[\w.+-]{1,100}\/[\w.+-]{1,100}$/, "must be a media type, such as image/png"),
  size: z.int().min(0).max(10_000_000, "must be at most 10 MB"),
});
export const UploadedFile = z.object({ uploadId: z.uuid(), name: Line.max(255) });

function checkOpen({ status, attachment }: Order): void {
  if (status !== "paid") throw new HTTPException(409, { message: "Only a paid order can have a file." });
  if (attachment) throw new HTTPException(409, { message: "This order already has a file." });
}

/** Step 1. The page gets a URL that takes one file of this type and size, and sends the file there. */
export async function signUpload(shop: Shop, customer: string, id: string, file: z.infer<typeof FileFacts>) {
  checkOpen((await getOrder(shop, customer, id)).value);
  // The key is ours alone. The file's name is only ever text in the order.
  const uploadId = shop.platform.randomUuid();
  return { uploadId, ...(await shop.urls.upload(`${id}/${uploadId}`, { ...file, expiresInMs: 300_000 })) };
}

/** Step 2. The order names the file only once the storage has it. A repeat changes nothing. */
export async function attach(shop: Shop, customer: string, id: string, file: z.infer<typeof UploadedFile>) {
  const order = await getOrder(shop, customer, id);
  const key = `${id}/${file.uploadId}`;
  const stored = await shop.files.head(key);
  if (!stored) throw new HTTPException(409, { message: "The file has not been uploaded." });

  await shop.records.update(orders, id, (current = order) => {
    if (current.value.attachment?.key === key) return current.value;
    checkOpen(current.value);
    return { ...current.value, attachment: { key, name: file.name, size: stored.size } };
  });
}

/** A browser saves what this link gives, and never runs it as a page, even if it is HTML. */
export async function signDownload(shop: Shop, customer: string, id: string) {
  const { attachment } = (await getOrder(shop, customer, id)).value;
  if (!attachment) throw new HTTPException(404, { message: "This order has no file." });
  const expiresInMs = shop.linkMs;
  return { url: await shop.urls.download(attachment.key, { expiresInMs, fileName: attachment.name }), expiresInMs };
}
