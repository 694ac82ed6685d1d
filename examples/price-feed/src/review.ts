import { priceFeed } from "./price-feed.js";
import { recordings } from "./settings.js";

const pending = await priceFeed.review({ recordings });
console.log(pending.map(({ text }) => text).join("\n\n") || "Nothing awaits review.");
