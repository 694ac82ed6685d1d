import { invalid, kindOf } from "../calls/options.js";
import { callError } from "../errors.js";

export const maxTextLength = 100_000;

// The bidirectional overrides and isolates are here because they can make text read as other text.
const unprintable = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;

/** Text that only prints: line ends become line feeds, and other controls are spelled out, as in `\u001b`. */
export function legible(text: string): string {
  return text
    .toWellFormed()
    .replace(/\r\n|[\u2028\u2029]/g, "\n")
    .replace(unprintable, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function isOneLine(text: string): boolean {
  return !/[\p{Cc}\u2028\u2029]/u.test(text);
}

export function asOneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, " ");
}

/** An argument that the user is to read, checked and made legible. */
export function shownText(text: unknown, name: string, operation: string, id?: string): string {
  if (typeof text !== "string") throw invalid(operation, id, `${name} must be a string, not ${kindOf(text)}.`);
  if (text.length <= maxTextLength) return legible(text);
  throw callError("too-large", operation, id, { detail: `${name} is over ${maxTextLength} characters. Shorten it.` });
}

export function shownLine(text: unknown, name: string, operation: string, id?: string): string {
  return shownText(text, name, operation, id).replace(/[\t\n]/g, " ");
}
