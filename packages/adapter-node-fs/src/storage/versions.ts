import type { BigIntStats } from "node:fs";

/** Whether the file's times are too blunt to tell one write from the next, as on FAT, exFAT and HFS+. */
export function isCoarse(stats: BigIntStats): boolean {
  return stats.mtimeNs % 1_000_000n === 0n && stats.ctimeNs % 1_000_000n === 0n;
}

/**
 * Our own writes differ in mtime, and no program can write to a file without moving its ctime. On a coarse
 * disk neither helps, so the digest serves where it is known. Inode numbers there do not last, and are left out.
 */
export function versionOf(stats: BigIntStats, digest?: string | null): string {
  const coarse = isCoarse(stats);
  if (coarse && digest) return digest.slice(0, 32);
  const { size, mtimeNs, ctimeNs, ino } = stats;
  return `${size.toString(16)}-${mtimeNs.toString(16)}-${ctimeNs.toString(16)}-${coarse ? "" : ino.toString(16)}`;
}

/** Leaves out ctime, which also moves when a file is replaced under its reader. */
export function isSameWrite(a: BigIntStats, b: BigIntStats | undefined): boolean {
  return b !== undefined && a.ino === b.ino && a.mtimeNs === b.mtimeNs && a.size === b.size && b.isFile();
}
