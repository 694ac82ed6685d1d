import { type Bytes, callError, type FileSystemCall, type FileSystemDriver } from "@portwise/ports";
import type { Simulation } from "../simulation/simulation.js";
import type { Tree } from "./tree.js";

const maxReadBytes = 1024 ** 3;
const readOperations = new Set(["exists", "readText", "readBytes", "files", "directories"]);
const frontsOwnPath = /^\/\.portwise(?:$|\/(?:undo|upload)-)/;

async function gather(chunks: AsyncIterable<Bytes>): Promise<Bytes> {
  const parts: Bytes[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  const bytes = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    bytes.set(part, filled);
    filled += part.length;
  }
  return bytes;
}

export function memoryFileSystemDriver<Calls>(tree: Tree, simulation: Simulation<Calls>): FileSystemDriver {
  function look<T>(call: FileSystemCall, path: string, apply: () => T): Promise<T> {
    return simulation.run(
      call,
      { keys: [path], effect: readOperations.has(call.operation) ? "read" : "prepare" },
      apply,
    );
  }

  /** A lost reply should strike the application's change, and not the undo data that is saved on the way to it. */
  function change<T>(call: FileSystemCall, paths: readonly string[], apply: () => T): Promise<T> {
    const keys = paths.filter((path) => !frontsOwnPath.test(path));
    const counts = keys.length > 0 || call.operation === "commit" || call.operation === "close";
    return simulation.run(call, { keys, effect: counts ? "change" : "prepare" }, apply);
  }

  return {
    uniqueId: () => tree.uniqueId(),
    // The root is always there, so asking for it takes no trip.
    locate: async (path, request) => (path === "/" ? tree.locate(path) : look(request, path, () => tree.locate(path))),
    read: (path, call) =>
      look(call, path, () => {
        const node = tree.get(path);
        if (node?.kind !== "file") return undefined;
        if (node.bytes.length <= maxReadBytes) return node.bytes.slice();
        throw callError("too-large", call.operation, path, { detail: "At most 1 GiB is read into memory." });
      }),
    list: (path, call) =>
      look(call, path, () => {
        const node = tree.get(path);
        if (node?.kind !== "directory") return undefined;
        return Array.from(node.children.values(), (child) => ({ name: child.name, kind: child.node.kind }));
      }),
    async write(path, body, request) {
      const file = tree.newFile(Symbol.asyncIterator in body ? await gather(body) : body);
      await change(request, [path], () => tree.put(path, file, request.operation));
      return file.stamp;
    },
    createDirectory: (path, call) => change(call, [path], () => tree.put(path, undefined, call.operation)),
    copy: (from, to, call) =>
      look(call, from, () => {
        const node = tree.get(from);
        if (node?.kind !== "file") throw callError("not-found", call.operation, from);
        tree.put(to, node, call.operation);
      }),
    move: (from, to, _kind, call) =>
      change(call, [from, to], () => {
        const node = tree.move(from, to, call.operation);
        return node.kind === "file" ? node.stamp : "";
      }),
    remove: (path, _kind, call) => change(call, [path], () => tree.remove(path)),
    removeIfEmpty: (path, call) =>
      change(call, [path], () => {
        const node = tree.get(path);
        if (node?.kind === "directory" && node.children.size === 0) tree.remove(path);
        return tree.get(path) === undefined;
      }),
  };
}
