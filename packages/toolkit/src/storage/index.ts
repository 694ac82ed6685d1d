export { type CachedOptions, cached } from "./cached.js";
export { type CopyAllOptions, type CopyProgress, copyAll } from "./copy-all.js";
export { type ObservedCall, type ObservedOptions, observed } from "./observed.js";
export { type ReadOnlyStorage, type ReadOnlyView, readOnly } from "./read-only.js";
export { type RetryingOptions, retrying } from "./retrying.js";
