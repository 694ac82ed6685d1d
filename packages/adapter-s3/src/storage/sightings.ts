/** One write of an object. Equal bytes share a version, but not a write id. */
export interface Sighting {
  readonly version: string;
  /** Missing from an object that another program wrote. */
  readonly writeId: string | undefined;
  /** Only on Ceph, for a write with `ifVersion`: the origin of the object that it replaced. */
  readonly originId?: string | undefined;
}

/** Names the last write without `ifVersion` that led to this object. */
export function originOf({ originId, writeId, version }: Sighting): string {
  return originId ?? writeId ?? version;
}

const keysPerGeneration = 1024;

export function isSameWrite(a: Sighting, b: Sighting): boolean {
  return a.version === b.version && a.writeId === b.writeId;
}

/**
 * What the keys used lately held when last seen. It never answers a read. After a lost reply it shows that an
 * object is still the one from before the call, which S3's whole-second timestamps cannot.
 */
export class Sightings {
  #young = new Map<string, Sighting>();
  #old = new Map<string, Sighting>();

  of(key: string): Sighting | undefined {
    return this.#young.get(key) ?? this.#old.get(key);
  }

  record(key: string, { version, writeId, originId }: Sighting): void {
    if (this.#young.size === keysPerGeneration) {
      this.#old = this.#young;
      this.#young = new Map();
    }
    this.#young.set(key, { version, writeId, originId });
  }

  forget(key: string): void {
    this.#young.delete(key);
    this.#old.delete(key);
  }
}
