import { isUtf8 } from "node:buffer";
import { constants, type Dirent } from "node:fs";
import { type FileHandle, lstat, open, readdir, readlink } from "node:fs/promises";
import { posix } from "node:path";
import {
  callError,
  type FileSystemCall,
  type FileSystemDriver,
  type FsEntry,
  type FsEntryKind,
  type PortErrorCode,
} from "@portwise/ports";
import { DiskError, diskFailure, errnoOf } from "../storage/failures.js";
import { chunkBytes, guarded } from "../storage/files.js";
import { yieldIfDue } from "../storage/time-slice.js";
import { abortsProcess } from "../storage/windows-paths.js";
import { type Attributes, copyOwnership, isExecutable, ownershipOf } from "./attributes.js";
import { Change } from "./changing.js";
import { stampOf } from "./entries.js";
import { clientOf, Lease, livenessOf } from "./lease.js";
import { unlessMissing } from "./links.js";
import { Root } from "./root.js";
import { readSmallFile, readSmallFolder } from "./small-reads.js";
import { removeTempFilesOf, TempFiles, tempFileName } from "./temp-files.js";

const maxReadBytes = 1024 ** 3;
// Should a link or a pipe take the file's place after it was looked at, neither follow it nor wait on it.
const readFlags = constants.O_RDONLY | guarded;

const codes: Record<string, PortErrorCode> = {
  ENOENT: "not-found",
  EEXIST: "conflict",
  EISDIR: "conflict",
  ENOTDIR: "conflict",
  ENOTEMPTY: "conflict",
  ENAMETOOLONG: "invalid-argument",
};

function failure(error: unknown, call: FileSystemCall, path: string, applied: boolean): unknown {
  const code = codes[errnoOf(error)];
  if (!code) return diskFailure(error, call, path, applied);
  const detail = `The disk answered "${(error as Error).message}". Check the path, and what else is changing it.`;
  return callError(code, call.operation, path, { cause: error, detail, outcomeUnknown: applied });
}

function kindOf(entry: Pick<Dirent, "isFile" | "isDirectory">): FsEntryKind {
  return entry.isFile() ? "file" : entry.isDirectory() ? "directory" : "other";
}

function entryOf(entry: Dirent): FsEntry {
  const { name } = entry;
  return abortsProcess(name) ? { name, kind: kindOf(entry), invalidName: true } : { name, kind: kindOf(entry) };
}

async function entriesOf(folder: string, read?: readonly Dirent[]): Promise<FsEntry[]> {
  const entries = read ?? (await readdir(folder, { withFileTypes: true }));
  const listed = entries.filter(({ name }) => !tempFileName.test(name)).map(entryOf);
  // Bytes that are not UTF-8 are read as U+FFFD, which a real name may hold too.
  if (!listed.some(({ name }) => name.includes("\ufffd"))) return listed;
  const checked = listed.filter(({ name }) => !name.includes("\ufffd"));
  for (const bytes of await readdir(folder, { encoding: "buffer" })) {
    const name = bytes.toString();
    const path = Buffer.concat([Buffer.from(`${folder}/`), bytes]);
    const stats = name.includes("\ufffd") ? await unlessMissing(lstat(path)) : undefined;
    if (stats) checked.push({ name, kind: kindOf(stats), invalidName: !isUtf8(bytes) });
  }
  return checked;
}

async function* chunksOf(
  file: FileHandle,
  size: number,
  fail: (error: unknown) => unknown,
): AsyncGenerator<Uint8Array> {
  try {
    try {
      for (;;) {
        const { buffer, bytesRead } = await file.read(new Uint8Array(Math.min(chunkBytes, Math.max(size, 4096))));
        if (bytesRead === 0) return;
        yield buffer.subarray(0, bytesRead);
      }
    } finally {
      await file.close();
    }
  } catch (error) {
    throw fail(error);
  }
}

export function diskFileSystemDriver(given: string, strict: boolean): FileSystemDriver<Attributes> {
  const lease = new Lease();
  const tempFiles = new TempFiles(lease.client);
  let opened: Root | undefined;

  async function look<T>(
    call: FileSystemCall,
    path: string,
    work: (root: Root) => Promise<T>,
    applied = (): boolean => false,
  ): Promise<T> {
    try {
      const root = opened ?? (await Root.open(given, lease));
      opened ??= root;
      return await work(opened);
    } catch (error) {
      throw failure(error, call, path, applied());
    }
  }

  function change<T>(call: FileSystemCall, path: string, work: (change: Change, root: Root) => Promise<T>): Promise<T> {
    let current: Change | undefined;
    const start = async (root: Root): Promise<T> => {
      await root.sweepOnce();
      // One that is left over would keep its directory from being empty.
      await tempFiles.removeLeftOver().catch((error: unknown) => {
        if (call.operation === "revert") throw error;
      });
      current = new Change(root, tempFiles, strict);
      return work(current, root);
    };
    return look(call, path, start, () => current?.applied ?? false);
  }

  async function openFile(root: Root, path: string, maxBytes: number): Promise<[FileHandle, size: number] | undefined> {
    const end = await root.resolve(path, { follow: true, respell: false });
    if (end?.kind !== "found" || !end.stats.isFile()) return undefined;
    if (end.stats.size > maxBytes) throw new DiskError("too-large", "At most 1 GiB is read into memory.");
    const file = await unlessMissing(open(end.path, readFlags));
    return file && [file, Number(end.stats.size)];
  }

  return {
    uniqueId: () => lease.newFolderId(),
    async close() {
      lease.unlock();
      // Whatever stays is swept by the next client.
      await tempFiles.removeLeftOver().catch(() => {});
      if (lease.needsSweep) await opened?.sweep().catch(() => {});
    },
    locate: (path, request) =>
      look(request, path, async (root) => {
        const end = await root.resolve(path, { follow: request.follow, respell: !request.brief });
        const real = end && root.relative(end.path);
        if (!end || real === undefined) return { kind: "outside", path };
        if (end.kind === "blocked") return { kind: "blocked", path };
        if (end.kind === "missing") return { kind: "missing", path: real, nearest: root.relative(end.nearest) ?? "/" };
        const { stats } = end;
        return {
          kind: kindOf(stats),
          path: real,
          stamp: stampOf(stats),
          attributes: { kept: ownershipOf(stats) },
          size: Number(stats.size),
          lastModified: Number(stats.mtimeMs),
          executable: isExecutable(stats.mode),
        };
      }),
    read: (path, call) =>
      look(call, path, async (root) => {
        const plain = root.plain(path);
        await yieldIfDue();
        const small = plain && readSmallFile(plain);
        if (small) return small;
        const [file] = (await openFile(root, path, maxReadBytes)) ?? [];
        return file?.readFile({ signal: call.signal }).finally(() => file.close());
      }),
    readStream: (path, call) =>
      look(call, path, async (root) => {
        const found = await openFile(root, path, Infinity);
        return found && chunksOf(...found, (error) => failure(error, call, path, false));
      }),
    readLink: (path, call) =>
      look(call, path, async (root) => {
        const target = await unlessMissing(readlink(root.absolute(path), { encoding: "buffer" }));
        return target && isUtf8(target) ? target.toString() : undefined;
      }),
    list: (path, call) =>
      look(call, path, async (root) => {
        const plain = root.plain(path);
        await yieldIfDue();
        const small = plain && readSmallFolder(plain, call);
        if (small) return unlessMissing(entriesOf(plain, small));
        const end = await root.resolve(path, { follow: true, respell: false });
        return end?.kind === "found" && end.stats.isDirectory() ? unlessMissing(entriesOf(end.path)) : undefined;
      }),
    withExecutable: (attributes, executable) => ({ ...attributes, executable }),
    write: (path, body, request) =>
      change(request, path, (disk, root) => disk.write(root.absolute(path), body, request)),
    writeLink: (path, target, call) => change(call, path, (disk, root) => disk.writeLink(root.absolute(path), target)),
    append: (path, bytes, call) => change(call, path, (disk, root) => disk.append(root.absolute(path), bytes)),
    createDirectory: (path, call) => change(call, path, (disk, root) => disk.createDirectory(root.absolute(path))),
    copy: (from, to, call) => change(call, from, (disk, root) => disk.copy(root.absolute(from), root.absolute(to))),
    link: (from, to, call) => change(call, from, (disk, root) => disk.link(root.absolute(from), root.absolute(to))),
    move(from, to, _kind, call) {
      const isRevert = call.operation === "revert";
      const shown = isRevert || from.startsWith("/.portwise/upload-") ? to : from;
      return change(call, shown, (disk, root) => disk.move(root.absolute(from), root.absolute(to), isRevert));
    },
    remove: (path, kind, call) =>
      change(call, path, async (disk, root) => {
        await disk.remove(root.absolute(path), kind === "directory");
        if (posix.dirname(path) === "/.portwise") await root.releaseOwnerOf(posix.basename(path));
      }),
    removeIfEmpty: (path, call) => change(call, path, (disk, root) => disk.removeIfEmpty(root.absolute(path))),
    copyAttributes: (from, to, call) =>
      look(
        call,
        to,
        async (root) => copyOwnership(root.absolute(to), await lstat(root.absolute(from), { bigint: true })),
        () => true,
      ),
    ownerOf: (folder, call) => look(call, folder, (root) => livenessOf(root.hidden, posix.basename(folder))),
    removeTempFiles: (directories, folders, call) =>
      look(call, "/", async (root) => {
        const clients = folders.flatMap((folder) => clientOf(posix.basename(folder)) ?? []);
        for (const directory of directories) {
          const end = await root.resolve(directory, { follow: true, respell: false });
          if (end?.kind === "found" && end.stats.isDirectory()) await removeTempFilesOf(clients, end.path);
        }
      }),
  };
}
