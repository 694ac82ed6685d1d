import { callError, compareUtf8 } from "@portwise/ports";
import type { DirectoryNode, Tree } from "./tree.js";

/** Paths to contents. Text and bytes are files, and an object is a directory. A name may have "/" in it. */
export interface FileTree {
  [path: string]: string | Uint8Array | FileTree;
}

export function refuseOption(subject: string | undefined, detail: string): never {
  throw callError("invalid-argument", "memoryFileSystem", subject, { detail });
}

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Takes names that could not be created too, since a real folder may hold them. */
export function fill(tree: Tree, files: FileTree, base = ""): void {
  if (tagOf(files) !== "Object")
    refuseOption(base || "files", "Give text, a Uint8Array, or an object for a directory.");
  for (const [name, content] of Object.entries(files)) {
    const path = `${base}/${name.replace(/^\/|\/$/g, "")}`;
    if (/\/\.{0,2}(?:\/|$)|^\/\.portwise(?:\/|$)|\0/i.test(path) || !path.isWellFormed()) {
      refuseOption(path, 'A path is well-formed names joined by "/": none empty, "." or "..", nor .portwise first.');
    }
    if (typeof content === "string") {
      if (!content.isWellFormed()) refuseOption(path, "The text has a lone surrogate, which UTF-8 cannot hold.");
      tree.put(path, tree.newFile(new TextEncoder().encode(content)), "memoryFileSystem");
    } else if (tagOf(content) === "Uint8Array") {
      tree.put(path, tree.newFile(new Uint8Array(content as Uint8Array)), "memoryFileSystem");
    } else {
      fill(tree, content as FileTree, path);
      tree.put(path, undefined, "memoryFileSystem");
    }
  }
}

function contentOf(bytes: Uint8Array): string | Uint8Array {
  try {
    if (!bytes.includes(0)) return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    // Not text.
  }
  return bytes.slice();
}

function* entriesOf(directory: DirectoryNode, prefix: string): Generator<[string, FileTree[string]]> {
  for (const { name, node } of directory.children.values()) {
    const path = prefix + name;
    if (path === ".portwise") continue;
    if (node.kind === "file") yield [path, contentOf(node.bytes)];
    else if (node.children.size === 0) yield [path, {}];
    else yield* entriesOf(node, `${path}/`);
  }
}

export function dump(tree: Tree): FileTree {
  return Object.fromEntries([...entriesOf(tree.root, "")].sort(([a], [b]) => compareUtf8(a, b)));
}
