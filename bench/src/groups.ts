/** Each is a module of `groups/`, whose default export takes a session and an empty folder. */
export const groups: readonly string[] = [
  "memory",
  "node-fs",
  "file-system",
  "sqlite",
  "s3",
  "indexeddb",
  "records",
  "postgres",
  "watch",
  "outbox",
  "clock",
  "http",
  "explore",
  "bugs",
  "bundle",
];
