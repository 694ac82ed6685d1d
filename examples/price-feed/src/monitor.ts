import { systemClock } from "@portwise/adapter-system";
import { priceFeed } from "./price-feed.js";
import { connection, recordings } from "./settings.js";

const report = await priceFeed.monitor({ ...connection, recordings, clock: systemClock() });
console.log(report.text);
process.exitCode = report.exitCode;
