// Bundlers inline the numbers of a module that imports nothing.

/** Bounds what the browser buffers for one commit, and how long other tabs wait for it. */
export const maxSharedWrites = 128;
/** Heads come with their inline bytes, so a page of them holds up to 4 MiB. */
export const maxPageKeys = 256;
/** A copy of at most this size reads its source in one transaction, and so no writer can make it start over. */
export const bufferedCopyBytes: number = 64 * 1024 ** 2;
/** Insecure contexts have no Web Locks. There, only this much silence shows that an upload's tab is gone. */
export const abandonedAfterMs: number = 24 * 60 * 60 * 1000;
export const maxCleanUpWaitMs = 2000;
