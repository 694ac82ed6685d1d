export interface Sample {
  /** The line of the opening fence. */
  readonly line: number;
  readonly language: "ts" | "js";
  /** False for a block marked `no-run`, which needs a server, a browser, a terminal or a test runner. */
  readonly runs: boolean;
  /** Set by `file=name.ts`, so that the page's other samples can import it. */
  readonly file: string | undefined;
  readonly code: string;
}

/** The TypeScript and JavaScript blocks of a Markdown page. */
export function samplesOf(markdown: string): Sample[] {
  const blocks = markdown.matchAll(/^ *```(\w*)([^\n]*)\n([\s\S]*?)^ *```$/gm);
  return [...blocks].flatMap(({ 1: fence = "", 2: marks = "", 3: code = "", index }) => {
    if (!/^(ts|typescript|js|javascript)$/.test(fence)) return [];
    const line = markdown.slice(0, index).split("\n").length;
    return {
      line,
      language: fence.startsWith("t") ? "ts" : "js",
      runs: !/\bno-run\b/.test(marks),
      file: /\bfile=(\S+)/.exec(marks)?.[1],
      code,
    };
  });
}

/** The blocks under each `@example` in the doc comments of a source file. */
export function examplesOf(source: string): Sample[] {
  return [...source.matchAll(/^[ \t]*\/\*\*[\s\S]*?\*\//gm)].flatMap(({ 0: comment, index }) => {
    const start = comment.search(/(?<=[\s*])@example\b/);
    if (start < 0) return [];
    const linesBefore = source.slice(0, index + start).split("\n").length - 1;
    const markdown = comment.slice(start).replace(/^[ \t]*\* ?/gm, "");
    return samplesOf(markdown).map((sample) => ({ ...sample, line: sample.line + linesBefore }));
  });
}
