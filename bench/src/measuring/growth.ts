import type { Storage } from "@portwise/ports";
import type { Session } from "./session.js";
import { adder, keyLister, spreadKeys, storeOf, workload } from "./workload.js";

export const smallSize = 10_000;
/** "About the same": the big store's rate over the small one's. */
export const flat = 0.7;
export const growthWorks: readonly string[] = [
  "put, growing",
  "add and delete, growing",
  "get, growing",
  "list, growing",
];

export interface Filled {
  readonly storage: Storage;
  readonly size: number;
}

/** Compares a big store with a small one. */
export async function compareSizes(session: Session, big: Filled, small: Filled): Promise<void> {
  async function sides({ storage, size }: Filled) {
    const name = `${size.toLocaleString("en")} keys`;
    return {
      ...(await workload(storeOf(name, storage), spreadKeys(1024, size))),
      "add and delete": adder(name, storage, spreadKeys(1024, size)),
      list: keyLister(name, size, storage),
    };
  }
  const [many, few] = [await sides(big), await sides(small)];
  for (const work of ["put", "add and delete", "get", "list"] as const) {
    await session.slower(3).compare(`${work}, growing`, 1, many[work], [[few[work], flat]], "growth");
  }
}
