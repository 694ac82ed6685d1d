import {
  type Bytes,
  callError,
  type FileSystemCall,
  type FileSystemDriver,
  type FsWriteRequest,
} from "@portwise/ports";
import type { Simulation } from "../simulation/simulation.js";
import type { Clients } from "./clients.js";
import type { Attributes, Tree } from "./tree.js";

const maxReadBytes = 1024 ** 3;
const readOperations = new Set(["exists", "stat", "readText", "readBytes", "files", "directories", "unfinished"]);
const hiddenFolder = "/.portwise";
const undoFolder = /^\/\.portwise\/undo-[0-9a-f]+$/;
const journalFile = /^\/\.portwise\/undo-[0-9a-f]+\/(?!\d+\.old)[^/]+$/;
const frontsOwnPath = /^\/\.portwise(?:$|\/(?:undo|upload)-)/;

function concat(parts: readonly Bytes[]): Bytes {
  const bytes = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    bytes.set(part, filled);
    filled += part.length;
  }
  return bytes;
}

async function gather(chunks: AsyncIterable<Bytes>): Promise<Bytes> {
  const parts: Bytes[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return concat(parts);
}

export function memoryFileSystemDriver<Calls>(
  tree: Tree,
  simulation: Simulation<Calls>,
  clients: Clients,
): FileSystemDriver<Attributes> {
  const client = clients.add(simulation.crashed);
  /** The undo folders that this client has put more than a journal in. */
  const foldersInUse = new Set<string>();
  /** A hidden folder has been removed with a trip, so removing its parent is a trip too. */
  let parentTakesTrip = false;

  function unlessCrashed<T>(call: FileSystemCall, apply: () => T): T {
    if (client.state !== "crashed") return apply();
    const detail = "This client has crashed. Use connect() for the program's next start.";
    throw callError("unavailable", call.operation, undefined, { detail });
  }

  /** Keeping the journal takes no trip, so faults, latency and the steps of `explore` are all the application's own. */
  async function withoutTrip<T>(call: FileSystemCall, apply: () => T): Promise<T> {
    return client.crashed?.aborted ? new Promise(() => {}) : unlessCrashed(call, apply);
  }

  function look<T>(call: FileSystemCall, path: string, apply: () => T): Promise<T> {
    if (simulation.calm || journalFile.test(path)) return withoutTrip(call, apply);
    const effect = readOperations.has(call.operation) ? "read" : "prepare";
    return simulation.run(call, { keys: [path], effect }, () => unlessCrashed(call, apply));
  }

  /** A lost reply should strike the application's change, and not the undo data that is saved on the way to it. */
  function change<T>(call: FileSystemCall, paths: readonly [string, ...string[]], apply: () => T): Promise<T> {
    if (simulation.calm || isJournalWork(paths[0])) return withoutTrip(call, apply);
    const keys = paths.filter((path) => !frontsOwnPath.test(path));
    const counts = keys.length > 0 || call.operation === "commit" || call.operation === "close";
    return simulation.run(call, { keys, effect: counts ? "change" : "prepare" }, () => unlessCrashed(call, apply));
  }

  function isJournalWork(path: string): boolean {
    if (path === hiddenFolder) return !parentTakesTrip;
    return journalFile.test(path) || (undoFolder.test(path) && !foldersInUse.has(path));
  }

  function noteUse(path: string): void {
    if (frontsOwnPath.test(path) && !journalFile.test(path)) foldersInUse.add(path.split("/", 3).join("/"));
  }

  function write(path: string, bytes: Bytes, request: FsWriteRequest<Attributes>): Promise<string> {
    const { attributes, ifStamp, operation } = request;
    return change(request, [path], () => {
      if (ifStamp !== undefined) {
        const old = tree.get(path);
        if (old?.kind !== "file" || old.stamp !== ifStamp) throw callError("conflict", operation, path);
      }
      const file = tree.newFile(bytes, attributes?.executable);
      tree.put(path, file, operation);
      return file.stamp;
    });
  }

  return {
    uniqueId: client.newId,
    now: tree.now,
    ownerOf: (folder, call) => look(call, folder, () => clients.ownerOf(folder)),
    async close() {
      if (client.state === "running") client.state = "closed";
    },
    withExecutable: (_attributes, executable) => ({ executable }),
    // The root is always there, so asking for it takes no trip.
    locate: (path, request) =>
      path === "/" ? Promise.resolve(tree.locate(path)) : look(request, path, () => tree.locate(path)),
    read: (path, call) =>
      look(call, path, () => {
        const node = tree.get(path);
        if (node?.kind !== "file") return undefined;
        if (node.bytes.length <= maxReadBytes) return new Uint8Array(node.bytes);
        throw callError("too-large", call.operation, path, { detail: "At most 1 GiB is read into memory." });
      }),
    list: (path, call) =>
      look(call, path, () => {
        const node = tree.get(path);
        if (node?.kind !== "directory") return undefined;
        return Array.from(node.children.values(), (child) => ({ name: child.name, kind: child.node.kind }));
      }),
    write: (path, body, request) =>
      Symbol.asyncIterator in body
        ? gather(body).then((bytes) => write(path, bytes, request))
        : write(path, body, request),
    append: (path, bytes, call) =>
      change(call, [path], () => {
        const old = tree.get(path);
        const file = old?.kind === "file" ? tree.extended(old, bytes) : tree.newFile(bytes);
        tree.put(path, file, call.operation);
        return file.stamp;
      }),
    createDirectory: (path, call) => change(call, [path], () => tree.put(path, undefined, call.operation)),
    copy(from, to, call) {
      noteUse(to);
      return look(call, from, () => {
        const node = tree.get(from);
        if (node?.kind !== "file") throw callError("not-found", call.operation, from);
        tree.put(to, node, call.operation);
      });
    },
    move(from, to, _kind, call) {
      noteUse(to);
      return change(call, [from, to], () => {
        const node = tree.move(from, to, call.operation);
        return node.kind === "file" ? node.stamp : "";
      });
    },
    async remove(path, _kind, call) {
      const wasTrip = !isJournalWork(path);
      await change(call, [path], () => tree.remove(path));
      parentTakesTrip ||= wasTrip && path.slice(0, path.lastIndexOf("/")) === hiddenFolder;
      foldersInUse.delete(path);
    },
    removeIfEmpty: (path, call) =>
      change(call, [path], () => {
        if (path === hiddenFolder) parentTakesTrip = false;
        const node = tree.get(path);
        if (node?.kind === "directory" && node.children.size === 0) tree.remove(path);
        return tree.get(path) === undefined;
      }),
  };
}
