import type { Bytes, ObjectInfo } from "@portwise/ports";

export interface CachedObject {
  readonly info: ObjectInfo;
  readonly bytes: Bytes;
  /** When the source was asked, on the monotonic clock. The object was current at some time since. */
  readonly askedAt: number;
}

/** The most recently used objects that fit. */
export class ObjectCache {
  readonly #maxBytes: number;
  // Keys and descriptions take room too, which would let tiny objects pile up without end.
  readonly #maxEntries: number;
  readonly #objects = new Map<string, CachedObject>();
  #bytes = 0;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
    this.#maxEntries = Math.max(1024, maxBytes / 256);
  }

  get(key: string): CachedObject | undefined {
    const object = this.#objects.get(key);
    if (object && this.#objects.delete(key)) this.#objects.set(key, object);
    return object;
  }

  set(key: string, object: CachedObject): void {
    this.delete(key);
    if (object.bytes.length > this.#maxBytes) return;
    this.#objects.set(key, object);
    this.#bytes += object.bytes.length;
    for (const oldest of this.#objects.keys()) {
      if (this.#bytes <= this.#maxBytes && this.#objects.size <= this.#maxEntries) break;
      this.delete(oldest);
    }
  }

  delete(key: string): void {
    this.#bytes -= this.#objects.get(key)?.bytes.length ?? 0;
    this.#objects.delete(key);
  }

  keys(): Iterable<string> {
    return this.#objects.keys();
  }
}
