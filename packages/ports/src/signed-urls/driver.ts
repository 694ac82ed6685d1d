import type { SignedUpload, UploadUrlOptions } from "./signed-urls.js";

/** A download to sign. */
export interface DownloadUrlRequest {
  /** How long the URL must work. The front has checked that it is from one second to seven days. */
  readonly expiresInMs: number;
  /** The `Content-Disposition` header that the answer must have. It is printable ASCII. */
  readonly contentDisposition: string;
}

/** A way to sign URLs. `createSignedUrls` checks the arguments first. */
export interface SignedUrlsDriver {
  /** The longest key in UTF-8 bytes. Default, and at most: 1,024. */
  readonly maxKeyBytes?: number;
  /** Signs a URL that answers GET with the object. */
  download(key: string, request: DownloadUrlRequest): string | Promise<string>;
  /**
   * Signs a URL that accepts a PUT. The headers are those that the client must send. Leave out `Content-Length`, which
   * `fetch` sets itself.
   */
  upload(key: string, request: UploadUrlOptions): Omit<SignedUpload, "method"> | Promise<Omit<SignedUpload, "method">>;
}
