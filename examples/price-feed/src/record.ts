import { priceFeed } from "./price-feed.js";
import { priceList } from "./price-list.js";
import { connection, recordings } from "./settings.js";

const feed = priceFeed.record({ ...connection, recordings });
console.log(await priceList(feed));
await feed.quote({ symbol: "UNLISTED" });
await feed.createAlert({ symbol: "GOLD", above: 2500 });
console.log(`\n${(await priceFeed.review({ recordings })).length} recordings await review.`);
