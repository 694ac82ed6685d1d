import { isPortError } from "@portwise/ports";
import { priceFeed } from "./price-feed.js";
import { priceList } from "./price-list.js";
import { operands, recordings } from "./settings.js";

try {
  console.log(await priceList(priceFeed.canned({ recordings }), operands));
} catch (error) {
  if (!isPortError(error, "not-found")) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
