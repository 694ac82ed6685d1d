const nonAscii = /[\u0080-\uffff]/;

/** The size of well-formed text in UTF-8, without encoding it. */
export function utf8Length(text: string): number {
  // A search passes over long runs of ASCII far faster than the loop, but takes longer to start.
  const start = text.length > 100 ? text.search(nonAscii) : 0;
  if (start < 0) return text.length;
  let bytes = text.length;
  for (let i = start; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    // Each half of a surrogate pair counts two, which makes the pair's four.
    if (unit >= 0x80) bytes += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes;
}

/**
 * Orders text by its UTF-8 bytes, as every port lists. JavaScript's own `<` differs above U+FFFF.
 *
 * @example
 * ```ts
 * import { compareUtf8 } from "@portwise/ports";
 *
 * console.log(["b", "a/b", "a"].sort(compareUtf8)); // ["a", "a/b", "b"]
 * ```
 */
export function compareUtf8(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x !== y) return x >= 0xd800 && y >= 0xd800 ? surrogatesLast(x) - surrogatesLast(y) : x - y;
  }
  return a.length - b.length;
}

function surrogatesLast(unit: number): number {
  return unit < 0xe000 ? unit + 0x2000 : unit - 0x800;
}
