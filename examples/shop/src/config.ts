import { fileURLToPath } from "node:url";
import { z } from "zod";

/** A path inside this example's folder. */
export const inShop = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const Port = z.coerce.number().int().min(0).max(65_535);
const HttpUrl = z.url({ protocol: /^https?$/ });

const Config = z
  .object({
    SHOP_PORT: Port.default(4310),
    SHOP_DATA: z.string().default(inShop("data")),
    SHOP_LINK_SECONDS: z.coerce.number().min(1).max(604_800).default(60),
    SHOP_DATABASE_URL: z.url({ protocol: /^postgres(ql)?$/ }).optional(),
    SHOP_S3_BUCKET: z.string().optional(),
    SHOP_S3_ENDPOINT: HttpUrl.optional(),
    AWS_REGION: z.string().default("us-east-1"),
    AWS_ACCESS_KEY_ID: z.string().default(""),
    AWS_SECRET_ACCESS_KEY: z.string().default(""),
    AWS_SESSION_TOKEN: z.string().optional(),
    SHOP_SMTP_HOST: z.string().optional(),
    SHOP_SMTP_PORT: Port.optional(),
    SHOP_PAYMENTS_URL: HttpUrl.optional(),
    SHOP_PAYMENTS_KEY: z.string().default("sandbox-key"),
  })
  .refine((env) => !env.SHOP_S3_ENDPOINT || env.SHOP_S3_BUCKET, "SHOP_S3_ENDPOINT needs SHOP_S3_BUCKET.")
  .refine(
    (env) => !env.SHOP_S3_BUCKET || (env.AWS_ACCESS_KEY_ID && env.AWS_SECRET_ACCESS_KEY),
    "SHOP_S3_BUCKET needs AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.",
  );
export type Config = z.infer<typeof Config>;

/** An empty variable counts as not set. */
export function readConfig(env: NodeJS.ProcessEnv): Config {
  const result = Config.safeParse(Object.fromEntries(Object.entries(env).filter(([, value]) => value)));
  if (!result.success) throw new Error(z.prettifyError(result.error));
  return result.data;
}
