import { certify, fileSystemRole } from "@portwise/conformance";
import { type FileSystemDriver, isPortError, PortError } from "@portwise/ports";
import { expect, it } from "vitest";
import { type DriverFlaws, gathered, parentOf, remoteFileSystem } from "./file-system/remote-driver.js";
import { gallery } from "./gallery.js";

const mib = 1024 ** 2;
const broken = (caughtBy: string, flaw: string, flaws: DriverFlaws) => ({
  flaw,
  caughtBy,
  setUp: remoteFileSystem(flaws),
});

type Change = "write" | "createDirectory" | "copy" | "move" | "remove" | "removeIfEmpty";

/** Replaces what one method does about its own failure. */
function onFailure(method: Change, handle: (error: PortError, again: () => Promise<unknown>) => unknown): DriverFlaws {
  return (sound) => ({
    [method](...args: unknown[]) {
      const call = () => Reflect.apply(sound[method], sound, args);
      return call().catch((error: unknown) =>
        isPortError(error, "unavailable") ? handle(error, call) : Promise.reject(error),
      );
    },
  });
}

const hidesDoubt = (method: Change) =>
  onFailure(method, ({ code }) => Promise.reject(new PortError(code, "It failed.")));
const swallows = (method: Change) => onFailure(method, () => "");
const resends = (method: Change) => onFailure(method, (_, again) => again());

const clearsTargetFirst: DriverFlaws = (sound) => ({
  async move(from, to, kind, call) {
    if (kind === "file") await sound.remove(to, kind, call);
    return sound.move(from, to, kind, call);
  },
});

const writesInBlocks: DriverFlaws = (sound) => ({
  async write(path, body, call) {
    const bytes = await gathered(body);
    if (bytes.length > 4 * mib) await sound.write(path, bytes.slice(0, 4 * mib), call);
    return sound.write(path, bytes, call);
  },
});

const listsFailureAsEmpty: DriverFlaws = (sound) => ({ list: (path, call) => sound.list(path, call).catch(() => []) });

function withAppend(sound: FileSystemDriver): Required<FileSystemDriver>["append"] {
  return async (path, bytes, call) => {
    const joined = Buffer.concat([(await sound.read(path, call)) ?? new Uint8Array(), bytes]);
    return sound.write(path, new Uint8Array(joined), { ...call, attributes: undefined });
  };
}

gallery(fileSystemRole, [
  broken("failure/read", "takes a failed read for a missing file", (sound) => ({
    read: (path, call) => sound.read(path, call).catch(() => undefined),
  })),
  broken("failure/exists", "takes a failed look-up for absence", (sound) => ({
    locate: (path, call) => sound.locate(path, call).catch(() => ({ kind: "missing", path, nearest: "/" })),
  })),
  broken("failure/list", "takes a failed listing for an empty one", listsFailureAsEmpty),
  broken("failure/unfinished", "takes a failed listing for an empty one", listsFailureAsEmpty),
  broken("failure/write", "calls a write failed when its reply is lost", hidesDoubt("write")),
  broken("failure/write", "removes the old file before it writes", (sound) => ({
    write: (path, body, call) => sound.remove(path, "file", call).then(() => sound.write(path, body, call)),
  })),
  broken("failure/write", "makes parents in a request of their own, and does not count that as a change", (sound) => ({
    async write(path, body, call) {
      if (parentOf(path) !== "/") await sound.createDirectory(parentOf(path), call);
      return sound.write(path, body, call);
    },
  })),
  broken("failure/append", "appends again when a reply is lost", (sound) => ({
    append: (...args) => withAppend(sound)(...args).catch(() => withAppend(sound)(...args)),
  })),
  broken("failure/edit-text", "acknowledges a write that was refused", swallows("write")),
  broken("failure/create", "ignores every failure of making a directory", swallows("createDirectory")),
  broken("failure/delete", "ignores every failure of removing", swallows("remove")),
  broken(
    "failure/delete",
    "deletes a tree entry by entry, and calls a failure halfway definite",
    (sound, { within }) => ({
      async remove(path, _kind, call) {
        for (const each of within(path).reverse()) await sound.remove(each, "file", call);
      },
    }),
  ),
  broken("failure/move", "moves again when a reply is lost, and finds its source gone", resends("move")),
  broken("failure/move", "removes the target before it moves", clearsTargetFirst),
  broken("failure/copy", "calls a write failed when its reply is lost", hidesDoubt("write")),
  broken("failure/stream", "writes again from a stream that it has used up", resends("write")),
  broken("failure/temp-directory", "ignores every failure of removing", swallows("remove")),
  broken("failure/first-call", "remembers that it could not connect", (sound, { trip }) => {
    let connected: Promise<void> | undefined;
    return { read: (path, call) => (connected ??= trip(call, "read", () => {})).then(() => sound.read(path, call)) };
  }),
  broken("failure/recorded", "calls a move failed when its reply is lost", hidesDoubt("move")),
  broken(
    "failure/revert",
    "takes a directory that it failed to remove for one that is in use",
    swallows("removeIfEmpty"),
  ),
  broken("failure/commit", "never releases its lock after a move has failed", (sound) => {
    let isLocked = false;
    return {
      async move(...args) {
        if (isLocked) throw new PortError("timeout", "The lock is held.");
        isLocked = true;
        const stamp = await sound.move(...args);
        isLocked = false;
        return stamp;
      },
    };
  }),
  broken("failure/transaction", "ignores every failure of moving", swallows("move")),
  broken("failure/close", "ignores every failure of moving", swallows("move")),

  broken("scale/many-entries", "lists one page of 1,000", (sound) => ({
    list: async (path, call) => (await sound.list(path, call))?.slice(0, 1000),
  })),
  broken("scale/many-entries", "removes one page of 1,000", (_, { rows, within }) => ({
    async remove(path) {
      for (const each of within(path).reverse().slice(0, 1000)) rows.delete(each);
    },
  })),
  broken("scale/many-changes", "refuses more than 16 writes at once", (sound) => {
    let running = 0;
    return {
      async write(...args) {
        if (running === 16) throw new PortError("unavailable", "There are too many connections.");
        running++;
        return sound.write(...args).finally(() => running--);
      },
    };
  }),
  broken("scale/large-files", "reads only the first 8 MiB", (sound) => ({
    read: async (path, call) => (await sound.read(path, call))?.slice(0, 8 * mib),
  })),
  broken("scale/large-files", "leaves the old blocks after a shorter file", (sound, { rows }) => ({
    async write(path, body, call) {
      const [bytes, old] = [await gathered(body), rows.get(path)?.bytes ?? new Uint8Array()];
      const stale = old.subarray(Math.max(1, Math.ceil(bytes.length / (4 * mib))) * 4 * mib);
      return sound.write(path, new Uint8Array(Buffer.concat([bytes, stale])), call);
    },
  })),
  broken("scale/large-undo", "copies only the first 8 MiB", (_, { rows, put }) => ({
    copy: async (from, to) => void put(to, rows.get(from)?.bytes.slice(0, 8 * mib) ?? null),
  })),
  broken("scale/watched-write", "shows a large file block by block", writesInBlocks),
  broken("scale/watched-move", "removes the target before it moves", clearsTargetFirst),
  broken("scale/rival-writes", "stages large files under one name for all clients", (sound, { rows }) => ({
    async write(path, body, call) {
      const bytes = await gathered(body);
      if (bytes.length <= 4 * mib) return sound.write(path, bytes, call);
      await sound.write(`${path}.part`, bytes.slice(0, 4 * mib), call);
      const staged = rows.get(`${path}.part`)?.bytes ?? new Uint8Array();
      await sound.remove(`${path}.part`, "file", call);
      return sound.write(path, new Uint8Array(Buffer.concat([staged, bytes.subarray(4 * mib)])), call);
    },
  })),
  broken("scale/one-bit", "makes stamps of a file's size and first bytes", (sound, { rows }) => {
    const stampOf = (path: string) => `${rows.get(path)?.bytes.length} ${rows.get(path)?.bytes.subarray(0, 64).join()}`;
    return {
      locate: async (path, call) => ({ ...(await sound.locate(path, call)), stamp: stampOf(path) }),
      write: (path, ...rest) => sound.write(path, ...rest).then(() => stampOf(path)),
      move: (from, to, ...rest) => sound.move(from, to, ...rest).then(() => stampOf(to)),
    };
  }),

  broken("directories/lookalikes", "removes with an unescaped LIKE", (_, { rows }) => ({
    async remove(path) {
      const like = path.replace(/[^\w/%]/gu, (each) => `\\u{${each.codePointAt(0)?.toString(16)}}`);
      const pattern = new RegExp(`^${like.replaceAll("_", ".").replaceAll("%", ".*")}(/|$)`, "u");
      for (const each of rows.keys()) if (pattern.test(each)) rows.delete(each);
    },
  })),
  broken(
    "directories/lookalikes",
    "moves a tree with String.replace, which expands $&",
    (sound, { rows, put, within }) => ({
      async move(from, to, kind, call) {
        if (kind === "file") return sound.move(from, to, kind, call);
        for (const path of within(from)) {
          put(path.replace(from, to), rows.get(path)?.bytes ?? null);
          rows.delete(path);
        }
        return "";
      },
    }),
  ),
  broken("others/anything-in-new-directory", "takes a directory without files for empty", (sound) => ({
    async removeIfEmpty(path, call) {
      if ((await sound.list(path, call))?.some(({ kind }) => kind === "file")) return false;
      return sound.remove(path, "directory", call).then(() => true);
    },
  })),
  broken("others/nothing-remembered", "caches listings until it changes something itself", (sound) => {
    const listings = new Map<string, ReturnType<FileSystemDriver["list"]>>();
    return {
      list: (path, call) => listings.get(path) ?? listings.set(path, sound.list(path, call)).get(path)!,
      write: (...args) => sound.write(...args).finally(() => listings.clear()),
    };
  }),
  broken("others/side-by-side", "counts its ids from one in each client", () => {
    let count = 0;
    return { uniqueId: () => (++count).toString(16) };
  }),
  broken("stat/file", "gives a size in characters", (sound, { rows }) => ({
    locate: async (path, call) => ({
      ...(await sound.locate(path, call)),
      size: new TextDecoder().decode(rows.get(path)?.bytes).length,
    }),
  })),
  broken("files/executable", "accepts the executable bit and drops it", () => ({ withExecutable: () => ({}) })),
  broken("append/adds", "appends to a missing file by doing nothing", (sound, { rows }) => ({
    append: async (path, ...rest) => (rows.has(path) ? withAppend(sound)(path, ...rest) : ""),
  })),
  broken("unfinished/live", "takes every other client for dead", () => ({ ownerOf: async () => "dead" })),
  ...["unfinished/spared", "unfinished/nested"].map((rule) =>
    broken(rule, "hides its own folder from listings", (sound) => ({
      list: async (path, call) => (path === "/.portwise" ? [] : sound.list(path, call)),
    })),
  ),
]);

it.each<[string, DriverFlaws]>([
  ["a plain error", (sound) => ({ move: (...args) => sound.move(...args).catch(() => Promise.reject(new Error())) })],
  [
    "nothing",
    (sound, { rows }) => ({ move: async (from, ...rest) => (rows.has(from) ? sound.move(from, ...rest) : "") }),
  ],
])("passes a driver that answers the move of a missing file with %s, which 1.0.0 left open", async (_, answer) => {
  const filter = ({ id }: { id: string }) => id.startsWith("unfinished/");
  const { rules } = await certify(
    fileSystemRole,
    { name: "sound", setUp: remoteFileSystem(answer) },
    { seed: 1, filter },
  );
  expect(rules.filter(filter).filter(({ status }) => status !== "passed")).toEqual([]);
});

it("passes a driver with only the methods of 1.0.0", { timeout: 300_000 }, async () => {
  const { rules } = await certify(fileSystemRole, { name: "sound", setUp: remoteFileSystem() }, { seed: 1 });
  expect(rules.filter(({ status }) => status !== "passed")).toEqual([]);
});
