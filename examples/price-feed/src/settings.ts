import { fsStorage } from "@portwise/adapter-node-fs";
import { systemHttp } from "@portwise/adapter-system";
import { token } from "./token.js";

export const recordings = fsStorage({ root: process.env.PRICE_FEED_RECORDINGS ?? "recordings" });

export const connection = {
  http: systemHttp(),
  environment: process.argv.includes("--pre-production") ? "preProduction" : "live",
  baseUrl: process.env.PRICE_FEED_URL,
  secrets: { token },
} as const;

export const operands = process.argv.slice(2).filter((argument) => !argument.startsWith("--"));
