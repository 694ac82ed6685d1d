/** What is wrong with a line of a script, as the end of a sentence. It never quotes what may be a secret. */
export class LineFault extends Error {}

export interface ScriptLine {
  readonly number: number;
  readonly id: string;
  /** All that follows the first `=`, trimmed. How it is read depends on the question. */
  readonly value: string;
}

/** The line's answer, or `undefined` for a blank line or a comment. */
export function parseLine(text: string, number: number): ScriptLine | undefined {
  // `trim` also takes byte-order marks, which files that were joined have in the middle.
  const line = text.trim();
  if (line.includes("\0"))
    throw new LineFault("has NUL characters, as UTF-16 read as UTF-8 does. Pass the file itself.");
  if (line === "" || line.startsWith("#")) return undefined;
  if (line.includes("\ufffd"))
    throw new LineFault("has characters that were lost in decoding. Save the file as UTF-8.");
  const equals = line.indexOf("=");
  const id = line.slice(0, Math.max(equals, 0)).trim();
  if (!/^[\w./-]{1,100}$/.test(id)) throw new LineFault('is not of the form "id = answer". A comment starts with #.');
  return { number, id, value: line.slice(equals + 1).trim() };
}

function bare(text: string): string {
  if (/\s#|^#(\s|$)/.test(text)) {
    throw new LineFault("has a # that may start a comment. Put the answer in double quotes, with any comment after.");
  }
  if (/^['‘’“”„«].*['‘’“”»]$/.test(text) || /^<[a-z _-]+>$/i.test(text)) {
    throw new LineFault('has quotes or brackets that may be part of the answer. Put it in straight double quotes (").');
  }
  return text;
}

/** The quoted text that opens at `start`, in which `""` is one quote, and the place after it. */
function quoted(value: string, start: number): [text: string, end: number] {
  let close = value.indexOf('"', start + 1);
  while (close >= 0 && value[close + 1] === '"') close = value.indexOf('"', close + 2);
  if (close < 0) throw new LineFault("opens a quote and does not close it. An answer has one line.");
  return [value.slice(start + 1, close).replaceAll('""', '"'), close + 1];
}

function skipSpaces(value: string, start: number): number {
  let at = start;
  while (/\s/.test(value.charAt(at))) at++;
  return at;
}

/**
 * The value's items: one, or if it is a `list`, as many as commas separate. With `comments`, no answer can hold a `#`,
 * so one after a space starts a comment also outside quotes.
 */
export function itemsOf(value: string, { list, comments }: { list: boolean; comments: boolean }): string[] {
  const items: string[] = [];
  for (let start = 0; start < value.length; ) {
    const first = skipSpaces(value, start);
    if (value[first] === '"') {
      const [text, after] = quoted(value, first);
      items.push(text);
      const next = skipSpaces(value, after);
      if (next === value.length || value[next] === "#") break;
      if (!list || value[next] !== ",")
        throw new LineFault('goes on after a closing quote. Write a quote inside as "".');
      start = next + 1;
    } else {
      const comma = list ? value.indexOf(",", first) : -1;
      const end = comma < 0 ? value.length : comma;
      const item = value.slice(first, end);
      const comment = comments ? item.search(/^#(\s|$)|\s#/) : -1;
      const text = (comment < 0 ? item : item.slice(0, comment)).trimEnd();
      if (text !== "") items.push(bare(text));
      if (comment >= 0) break;
      start = end + 1;
    }
  }
  return items;
}
