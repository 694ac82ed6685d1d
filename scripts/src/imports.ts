import { type Expression, parseSync, Visitor } from "oxc-parser";

export interface Import {
  /** Undefined where it is computed, and so cannot be checked. */
  specifier: string | undefined;
  line: number;
}

/** Every module that a source file names: in imports, re-exports, types, `import()` and `require()`. */
export function importsOf(path: string, text: string): Import[] {
  const { program, errors } = parseSync(path, text);
  if (errors[0]) throw new Error(`${path} cannot be parsed: ${errors[0].message}`);
  const found: Import[] = [];
  const note = (source: Expression | null): void => {
    if (!source) return;
    const specifier = source.type === "Literal" ? String(source.value) : undefined;
    found.push({ specifier, line: text.slice(0, source.start).split("\n").length });
  };
  new Visitor({
    ImportDeclaration: ({ source }) => note(source),
    ExportAllDeclaration: ({ source }) => note(source),
    ExportNamedDeclaration: ({ source }) => note(source),
    ImportExpression: ({ source }) => note(source),
    TSImportType: ({ source }) => note(source),
    CallExpression({ callee, arguments: [first] }) {
      if (callee.type === "Identifier" && callee.name === "require" && first && first.type !== "SpreadElement")
        note(first);
    },
  }).visit(program);
  return found;
}
