import { priceFeed } from "./price-feed.js";
import { operands, recordings } from "./settings.js";

const ids = await priceFeed.approve({ recordings, ids: operands.length > 0 ? operands : undefined });
console.log(ids.map((id) => `approved ${id}`).join("\n") || "Nothing awaits approval.");
