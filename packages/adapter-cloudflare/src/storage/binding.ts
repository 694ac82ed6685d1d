// The part of Cloudflare's types that the adapter uses, so that it compiles with any version of them, or with none.

export interface R2Description {
  /** The HTTP headers that are stored with the object. */
  readonly httpMetadata?: { readonly contentType?: string };
  /** The application's own names and values. */
  readonly customMetadata?: Record<string, string>;
}

export interface R2Head extends R2Description {
  /** The object's name in the bucket. */
  readonly key: string;
  /** The whole object's size in bytes. */
  readonly size: number;
  /** The object's ETag, without quotes. */
  readonly etag: string;
  /** When the object was written. */
  readonly uploaded: Date;
}

export interface R2Download extends R2Head {
  /** A `ReadableStream`, whose type in Cloudflare's package is not the standard one. */
  readonly body: unknown;
  /** Reads the whole body into memory. */
  arrayBuffer(): Promise<ArrayBuffer>;
}

export interface R2Part {
  /** The part's place in the upload, from 1. */
  partNumber: number;
  /** What R2 gave when it received the part. */
  etag: string;
}

export interface R2Upload {
  /** Sends one part. */
  uploadPart(partNumber: number, value: unknown): Promise<R2Part>;
  /** Joins the parts, and makes the object visible. */
  complete(parts: R2Part[]): Promise<R2Head>;
  /** Discards the parts that were sent. */
  abort(): Promise<void>;
}

export interface R2Condition {
  /** Write only if the object has this ETag. */
  etagMatches?: string;
  /** Write only if the object does not have this ETag. "*" means that it must be missing. */
  etagDoesNotMatch?: string;
}

export interface R2Page {
  /** The objects on this page. */
  readonly objects: readonly R2Head[];
  /** The folders on this page, if a delimiter was given. */
  readonly delimitedPrefixes: readonly string[];
  /** Whether more pages follow. */
  readonly truncated: boolean;
  /** Asks for the next page. */
  readonly cursor?: string;
}

/** What the adapter needs of an R2 binding. Cloudflare's `R2Bucket` fits it. */
export interface R2Binding {
  /** Describes an object, or gives `null` if it is missing. */
  head(key: string): Promise<R2Head | null>;
  /** Reads an object or a range of it, or gives `null` if it is missing. */
  get(key: string, options?: { range?: { offset: number; length?: number } }): Promise<R2Download | null>;
  /** Writes an object, or gives `null` if the condition does not hold. */
  put(key: string, value: unknown, options?: R2Description & { onlyIf?: R2Condition }): Promise<R2Head | null>;
  /** Starts an upload that is sent in parts. */
  createMultipartUpload(key: string, options?: R2Description): Promise<R2Upload>;
  /** Removes one object, or several. */
  delete(keys: string | string[]): Promise<void>;
  /** Gives one page of the bucket's objects. */
  list(options?: {
    prefix?: string;
    delimiter?: string;
    startAfter?: string;
    cursor?: string;
    limit?: number;
  }): Promise<R2Page>;
}
