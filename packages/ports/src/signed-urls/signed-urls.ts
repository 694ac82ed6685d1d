/** How long a download link lasts, and what the saved file is called. */
export interface DownloadUrlOptions {
  /**
   * How long the URL works. From one second to seven days. A server that counts whole seconds may allow up to a second
   * more.
   */
  expiresInMs: number;
  /** The name to save the file under: any text of 1 to 255 characters. Default: the browser takes it from the key. */
  fileName?: string;
}

/** How long an upload URL lasts, and the only type and size that it accepts. */
export interface UploadUrlOptions {
  /**
   * How long the URL works. From one second to seven days. A server that counts whole seconds may allow up to a second
   * more.
   */
  expiresInMs: number;
  /** The only type that the upload may have. At most 255 printable ASCII characters. */
  contentType: string;
  /** The exact number of bytes, up to 5 GiB. */
  size: number;
}

/** Plain data to hand to a client, which calls `fetch(url, { method, headers, body })`. */
export interface SignedUpload {
  /** Where the client sends the body. */
  url: string;
  /** The only HTTP method that the URL accepts. */
  method: "PUT";
  /** The client must send all of these, unchanged. */
  headers: Record<string, string>;
}

/**
 * URLs that let whoever holds them read or write one object, with no other credentials. A URL gives one key and one
 * method, as often as it is used, until it expires. Any other use is refused with a 4xx status and has no effect.
 * Making a URL does not touch the store.
 */
export interface SignedUrls {
  /**
   * A URL for GET, with ranges and conditions. It gives whatever the key holds at the time, or 404. The answer is an
   * attachment: `<img>` and `<video>` show it, but a browser that opens the URL saves the file and never runs it.
   */
  download(key: string, options: DownloadUrlOptions): Promise<string>;
  /** A PUT that replaces the object with a body of exactly this type and size. */
  upload(key: string, options: UploadUrlOptions): Promise<SignedUpload>;
}
