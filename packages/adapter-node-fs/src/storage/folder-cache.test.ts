import { type BigIntStats, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { expect, it } from "vitest";
import { FolderCache, stampsFolders } from "./folder-cache.js";

const path = tmpdir();
const hourMs = 3_600_000;

/** Times that lie ahead, so that only the cache's own clock can settle them. */
function statsAt(fractionNs: bigint): BigIntStats {
  const ctimeMs = BigInt(2 * hourMs * Math.ceil(Date.now() / hourMs));
  const ctimeNs = ctimeMs * 1_000_000n + fractionNs;
  return { ...statSync(path, { bigint: true }), ctimeMs, ctimeNs, mtimeNs: ctimeNs };
}

function cacheOf(maxBytes?: number) {
  const clock = { now: 0 };
  const cache = new FolderCache(() => clock.now, maxBytes);
  /** Lists a folder of ten names, and tells where they came from. */
  async function list(stats: BigIntStats, { isPage = true, at = path } = {}) {
    let wasRead = false;
    const kept = await cache.namesOf(at, stats, isPage, async () => {
      wasRead = true;
      return { names: "0123456789".split(""), characters: 10 };
    });
    if (!kept) return "not kept";
    return wasRead ? "read and kept" : "memory";
  }
  return { clock, cache, list };
}

const onThisDisk = it.runIf(stampsFolders(path));

onThisDisk("keeps no reading that a change in the same tick could outdate, nor one of an older stamp", async () => {
  const { clock, list } = cacheOf();
  for (const stats of [statsAt(1n), statsAt(2n)]) {
    expect(await list(stats)).toBe("not kept");
    clock.now += 20;
    expect(await list(stats)).toBe("not kept");
    clock.now += 100;
    expect([await list(stats), await list(stats)]).toEqual(["read and kept", "memory"]);
  }
});

onThisDisk("waits out the long tick of a disk with coarse times", async () => {
  const { clock, list } = cacheOf();
  const stats = statsAt(0n);
  await list(stats);
  clock.now += 1500;
  expect(await list(stats)).toBe("not kept");
  clock.now += hourMs;
  expect(await list(stats)).toBe(process.platform === "linux" ? "read and kept" : "not kept");
});

it.runIf(process.platform === "linux")("keeps nothing from a file system that may not stamp its folders", async () => {
  const { clock, list } = cacheOf();
  const stats = statsAt(1n);
  await list(stats, { at: "/proc" });
  clock.now += hourMs;
  expect(await list(stats, { at: "/proc" })).toBe("not kept");
});

it.runIf(stampsFolders(path) && process.platform === "linux")(
  "keeps a long unchanged folder from its first page, or from its second whole listing",
  async () => {
    const stats = { ...statsAt(1n), ctimeMs: 1n };
    expect(await cacheOf().list(stats)).toBe("read and kept");
    const { list } = cacheOf();
    expect(await list(stats, { isPage: false })).toBe("not kept");
    expect(await list(stats, { isPage: false })).toBe("read and kept");
  },
);

onThisDisk("drops the folder that was used longest ago, and one that is over the limit by itself", async () => {
  const stats = statsAt(1n);
  const [a, b, c] = [{ at: path }, { at: `${path}/.` }, { at: `${path}/./.` }];
  const { clock, list } = cacheOf(700);
  for (const folder of [a, b, c]) await list(stats, folder);
  clock.now += 100;
  for (const folder of [a, b, a, c]) await list(stats, folder);
  expect([await list(stats, a), await list(stats, c), await list(stats, b)]).toEqual(["memory", "memory", "not kept"]);

  const small = cacheOf(100);
  await small.list(stats);
  small.clock.now += 100;
  expect([await small.list(stats), await small.list(stats)]).toEqual(["read and kept", "not kept"]);
});

onThisDisk("reads again after a reading that failed", async () => {
  const { clock, cache, list } = cacheOf();
  const stats = statsAt(1n);
  await list(stats);
  clock.now += 100;
  await expect(cache.namesOf(path, stats, true, () => Promise.reject(new Error("EIO")))).rejects.toThrow("EIO");
  expect(await list(stats)).toBe("read and kept");
});
