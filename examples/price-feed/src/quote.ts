import { priceFeed } from "./price-feed.js";
import { priceList } from "./price-list.js";
import { connection, operands } from "./settings.js";

console.log(await priceList(priceFeed.connect(connection), operands));
