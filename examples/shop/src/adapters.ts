// The only file that knows what the shop runs on. Hooks run newest first, so things close in the reverse order.
import { join } from "node:path";
import { S3Client } from "@aws-sdk/client-s3";
import { fsStorage } from "@portwise/adapter-node-fs";
import { postgresRecords } from "@portwise/adapter-postgres";
import { s3Storage } from "@portwise/adapter-s3";
import { s3SignedUrls } from "@portwise/adapter-s3/signed-urls";
import { smtpNotifier } from "@portwise/adapter-smtp";
import { sqliteRecords } from "@portwise/adapter-sqlite";
import { systemClock, systemHttp } from "@portwise/adapter-system";
import { createNotifier, type Platform } from "@portwise/ports";
import { recordsOutbox, signedUrls } from "@portwise/toolkit";
import pg from "pg";
import { type Config, inShop } from "./config.js";
import { orders } from "./orders.js";
import { paymentService } from "./payments.js";
import type { Shop } from "./shop.js";

const clock = systemClock();
const onError = (error: unknown) => console.error(error);

function openRecords(config: Config, platform: Platform) {
  if (!config.SHOP_DATABASE_URL) return sqliteRecords({ path: join(config.SHOP_DATA, "shop.db") });

  const pool = new pg.Pool({ connectionString: config.SHOP_DATABASE_URL, connectionTimeoutMillis: 5000 });
  platform.onShutdown(() => pool.end());
  return postgresRecords({ pool });
}

/** With a disk, the shop answers the signed URLs itself, through `serveFile`. */
async function openDisk(config: Config, platform: Platform) {
  const disk = fsStorage({ root: join(config.SHOP_DATA, "files") });
  platform.onShutdown(() => disk.close());
  // The first start makes the secret. It is kept, so links outlive a restart and work on a second server.
  let secret = "";
  await disk.update("secret", (current) => (secret = current?.text() ?? platform.randomUuid()));
  const files = disk.scope("attachments/");
  const urls = signedUrls(files, { baseUrl: "/files", secret, clock });
  return { files, urls, serveFile: urls.handler };
}

/** With S3, the bucket answers them, and no file passes through the shop. */
function openS3(config: Config, platform: Platform, bucket: string) {
  const client = new S3Client({
    endpoint: config.SHOP_S3_ENDPOINT,
    forcePathStyle: Boolean(config.SHOP_S3_ENDPOINT),
    region: config.AWS_REGION,
    credentials: {
      accessKeyId: config.AWS_ACCESS_KEY_ID,
      secretAccessKey: config.AWS_SECRET_ACCESS_KEY,
      sessionToken: config.AWS_SESSION_TOKEN,
    },
  });
  platform.onShutdown(() => client.destroy());
  const place = { client, bucket, prefix: "attachments/" };
  const files = s3Storage(place);
  platform.onShutdown(() => files.close());
  return { files, urls: s3SignedUrls(place), serveFile: undefined };
}

function openMail({ SHOP_SMTP_HOST: host, SHOP_SMTP_PORT: port }: Config) {
  if (host) return smtpNotifier({ host, port, from: "The Print Shop <shop@example.com>" });
  return createNotifier({
    deliver: async ({ to, subject, body }) => console.log(`\nTo: ${to}\nSubject: ${subject}\n\n${body}`),
  });
}

function openPayments({ SHOP_PAYMENTS_URL: baseUrl, SHOP_PAYMENTS_KEY: apiKey }: Config, platform: Platform) {
  if (baseUrl)
    return paymentService.connect({ http: systemHttp(), environment: "sandbox", baseUrl, secrets: { apiKey } });

  const recordings = fsStorage({ root: inShop("recordings") });
  platform.onShutdown(() => recordings.close());
  return paymentService.canned({ recordings });
}

export async function openShop(config: Config, platform: Platform) {
  const records = openRecords(config, platform);
  platform.onShutdown(() => records.close());
  await records.count(orders); // A database that cannot be reached fails now, and not at the first order.

  const bucket = config.SHOP_S3_BUCKET;
  const { files, urls, serveFile } = bucket ? openS3(config, platform, bucket) : await openDisk(config, platform);

  const notifier = openMail(config);
  platform.onShutdown(() => notifier.close());

  const outbox = recordsOutbox({ records, clock, notifier, onError });
  platform.onShutdown(() => outbox.close());

  const payments = openPayments(config, platform);
  const linkMs = config.SHOP_LINK_SECONDS * 1000;
  const shop: Shop = { records, outbox, payments, files, urls, clock, platform, linkMs, onError };
  return { shop, serveFile };
}
