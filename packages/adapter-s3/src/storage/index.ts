export type { S3StorageOptions } from "./options.js";
export { s3Storage } from "./s3-storage.js";
