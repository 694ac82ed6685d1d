export { type CachedHttpOptions, cachedHttp } from "./cached-http.js";
