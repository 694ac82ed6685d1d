import { isPortError } from "@portwise/ports";

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** The name of the class that made an object, or `undefined` for a plain one. */
export function classOf(value: object): string | undefined {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return undefined;
  const maker: unknown = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
  return typeof maker === "function" ? maker.name : undefined;
}

/** A string literal in which look-alike and invisible characters can be told apart. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A value on one line, in about `room` characters. Never runs a getter. */
export function show(value: unknown, room = 400): string {
  if (typeof value === "string") {
    if (value.length <= room) return quote(value);
    const end = Math.max(room >> 2, 4);
    return `${quote(value.slice(0, end * 2))}…${quote(value.slice(-end))} (${value.length} characters)`;
  }
  if (typeof value === "function") return "() => …";
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value as symbol);
  const tag = tagOf(value);
  if (tag === "Error" || tag === "DOMException") return showError(value as Error, room);
  if (tag === "Uint8Array") return showBytes(value as Uint8Array, room);
  if (tag === "Date") return `Date(${(value as Date).getTime()})`;
  if (tag === "URL" || tag === "RegExp") return (value as URL | RegExp).toString();
  if (tag === "Set" || tag === "Map") return `${tag} ${showParts("[", value as Set<unknown>, "]", room, show)}`;
  if (Array.isArray(value)) return showParts("[", value, "]", room, show);
  if (tag !== "Object") return `<${tag}>`;
  if (Symbol.asyncIterator in value) return "<AsyncIterable>";
  const fields = Object.entries(Object.getOwnPropertyDescriptors(value)).filter(
    ([, own]) => own.enumerable && "value" in own && typeof own.value !== "function",
  );
  const className = classOf(value);
  if (fields.length === 0) return className ? `<${className}>` : "{}";
  return showParts(className ? `${className} { ` : "{ ", fields, " }", room, ([name, own], left) => {
    return `${/^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name)}: ${show(own.value, left)}`;
  });
}

// Each level has less room than its parent, which also ends a cycle.
function showParts<T>(
  open: string,
  parts: Iterable<T>,
  close: string,
  room: number,
  each: (part: T, room: number) => string,
): string {
  const shown: string[] = [];
  let left = room - 8;
  for (const part of parts) {
    const text = left > 0 ? each(part, Math.max(left, Math.min(room - 8, 24))) : "…";
    shown.push(text);
    if (left <= 0) break;
    left -= text.length + 2;
  }
  return open + shown.join(", ") + close;
}

function showError(error: Error, room: number): string {
  const kind = isPortError(error)
    ? `PortError(${error.code}${error.outcomeUnknown ? ", outcome unknown" : ""})`
    : error.name;
  const message = typeof error.message === "string" ? error.message : show(error.message, room >> 1);
  return `${kind}: ${message.length > room ? `${message.slice(0, room)}…` : message}`;
}

function showBytes(bytes: Uint8Array, room: number): string {
  // A buffer that was transferred has no length, and cannot be read.
  if (bytes.length === 0) return "<0 bytes>";
  const start = Array.from(bytes.subarray(0, Math.max(8, Math.min(room >> 2, 32))));
  const more = start.length < bytes.length ? "…" : "";
  const text = start.every((byte) => byte >= 32 && byte < 127)
    ? quote(String.fromCharCode(...start))
    : start.map((byte) => byte.toString(16).padStart(2, "0")).join(" ");
  return `<${bytes.length} bytes: ${text}${more}>`;
}
