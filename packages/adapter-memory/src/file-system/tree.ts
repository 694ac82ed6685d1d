import { type Bytes, callError, type FsLocation } from "@portwise/ports";

export interface Attributes {
  readonly executable: boolean;
}

/** Never changed once made, so a copy can share it. */
export interface FileNode {
  readonly kind: "file";
  readonly bytes: Bytes;
  readonly stamp: string;
  readonly lastModified: number;
  readonly executable: boolean;
}

export interface DirectoryNode {
  readonly kind: "directory";
  /** By the name as the tree compares it. Each keeps the spelling that it was given. */
  readonly children: Map<string, { readonly name: string; readonly node: TreeNode }>;
}

export type TreeNode = FileNode | DirectoryNode;

const maxSpareBytes = 64 * 1024 ** 2;

/** Faster than `split`, which every call would otherwise spend a tenth of its time in. */
function namesOf(path: string): string[] {
  const names: string[] = [];
  for (let start = 1; start < path.length; ) {
    const slash = path.indexOf("/", start);
    const end = slash === -1 ? path.length : slash;
    names.push(path.slice(start, end));
    start = end + 1;
  }
  return names;
}

function pathOf(names: readonly string[]): string {
  return `/${names.join("/")}`;
}

/** The data that all clients of one simulated file system share. */
export class Tree {
  readonly root: DirectoryNode = { kind: "directory", children: new Map() };
  readonly #caseSensitive: boolean;
  readonly #key: (name: string) => string;
  readonly now: () => number;
  /** How much of each buffer that appends share is in use. */
  readonly #filled = new WeakMap<ArrayBuffer, number>();
  #counter = 0;

  constructor(caseSensitive: boolean, now: () => number) {
    this.now = now;
    this.#caseSensitive = caseSensitive;
    // Like macOS, the case-insensitive tree takes composed and decomposed accents for the same too.
    this.#key = caseSensitive ? (name) => name : (name) => name.normalize("NFC").toUpperCase();
  }

  uniqueId(): string {
    return (++this.#counter).toString(16);
  }

  newFile(bytes: Bytes, executable = false): FileNode {
    return { kind: "file", bytes, stamp: this.uniqueId(), lastModified: this.now(), executable };
  }

  /** A file with more bytes. Its buffer doubles when it is full, so that many small appends take linear time. */
  extended(file: FileNode, more: Bytes): FileNode {
    const { length } = file.bytes;
    const size = length + more.length;
    let { buffer } = file.bytes;
    if (this.#filled.get(buffer) !== length || size > buffer.byteLength) {
      buffer = new ArrayBuffer(Math.max(size, Math.min(size * 2, size + maxSpareBytes)));
      new Uint8Array(buffer).set(file.bytes);
    }
    const bytes = new Uint8Array(buffer, 0, size);
    bytes.set(more, length);
    this.#filled.set(buffer, size);
    return this.newFile(bytes, file.executable);
  }

  get(path: string): TreeNode | undefined {
    let node: TreeNode | undefined = this.root;
    for (const name of namesOf(path)) {
      node = node?.kind === "directory" ? node.children.get(this.#key(name))?.node : undefined;
    }
    return node;
  }

  locate(path: string): FsLocation<Attributes> {
    const names = namesOf(path);
    let node: TreeNode = this.root;
    for (let depth = 0; depth < names.length; depth++) {
      if (node.kind === "file") return { kind: "blocked", path };
      const child = node.children.get(this.#key(names[depth] as string));
      if (!child) return { kind: "missing", path: pathOf(names), nearest: pathOf(names.slice(0, depth)) };
      node = child.node;
      names[depth] = child.name;
    }
    const spelled = this.#caseSensitive ? path : pathOf(names);
    if (node.kind === "directory") return { kind: node.kind, path: spelled, stamp: "" };
    const { kind, stamp, bytes, lastModified, executable } = node;
    return { kind, path: spelled, stamp, size: bytes.length, lastModified, executable, attributes: { executable } };
  }

  /** Creates missing parents. A file replaces a file, and without `node` the whole path is directories. */
  put(path: string, node: TreeNode | undefined, operation: string): void {
    const refuse = (): never => {
      throw callError("conflict", operation, path, { detail: "A file and a directory cannot share a path." });
    };
    const names = namesOf(path);
    const last = node && (names.pop() as string);
    let { children } = this.root;
    for (const name of names) {
      const key = this.#key(name);
      let child = children.get(key);
      if (!child) {
        child = { name, node: { kind: "directory", children: new Map() } };
        children.set(key, child);
      }
      children = child.node.kind === "directory" ? child.node.children : refuse();
    }
    if (!node || last === undefined) return;
    const old = children.get(this.#key(last))?.node;
    if (old && (old.kind === "directory" || node.kind === "directory")) refuse();
    children.set(this.#key(last), { name: last, node });
  }

  move(from: string, to: string, operation: string): TreeNode {
    const node = this.get(from);
    if (!node) throw callError("not-found", operation, from);
    this.put(to, node, operation);
    if (this.#key(from) !== this.#key(to)) this.remove(from);
    return node;
  }

  remove(path: string): void {
    const slash = path.lastIndexOf("/");
    const parent = this.get(path.slice(0, slash) || "/");
    if (parent?.kind === "directory") parent.children.delete(this.#key(path.slice(slash + 1)));
  }
}
