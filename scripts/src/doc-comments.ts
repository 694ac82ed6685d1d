import { type Comment, type Node, parseSync } from "oxc-parser";
import { examplesOf } from "./samples.js";

/** Words that say nothing about what a name means. */
const filler = new Set("a an the of for to this its is option".split(" "));

function wordsOf(text: string): string[] {
  const words = text.match(/[A-Z]?[a-z\d]+|[A-Z]+(?![a-z])/g) ?? [];
  return words.map((word) => word.toLowerCase().replace(/s$/, "")).filter((word) => !filler.has(word));
}

/** The members of an interface, a class or an object type. Those of a union or an inline type go in its own comment. */
function membersOf(node: Node): Node[] {
  if (node.type === "TSInterfaceDeclaration" || node.type === "ClassDeclaration") return node.body.body;
  if (node.type === "TSTypeAliasDeclaration" && node.typeAnnotation.type === "TSTypeLiteral")
    return node.typeAnnotation.members;
  return [];
}

/**
 * What the doc comments of one entry point lack, given its declarations in one file. Each export and each of its members
 * needs a comment that says more than its name, and each exported function or class needs an example.
 */
export function docCommentFaults(declarations: string): string[] {
  const { program, comments, errors } = parseSync("entry.d.ts", declarations);
  if (errors[0]) throw new Error(`The declarations cannot be parsed: ${errors[0].message}`);
  const textOf = (node: Node): string => declarations.slice(node.start, node.end);
  const commentOn = (node: Node): Comment | undefined => {
    const nearest = comments.findLast(({ end }) => end <= node.start);
    return nearest?.value.startsWith("*") && declarations.slice(nearest.end, node.start).trim() === ""
      ? nearest
      : undefined;
  };

  const faults: string[] = [];
  function demandComment(node: Node, name: string, label: string): void {
    const [summary = ""] = commentOn(node)?.value.split(/[\s*]@[a-z]/) ?? [];
    const words = wordsOf(summary);
    const own = wordsOf(name);
    if (words.length === 0) faults.push(`${label} has no doc comment.`);
    else if (words.every((word) => own.includes(word)))
      faults.push(`${label} has a comment that only repeats its name.`);
  }

  // The extractor renames what clashes with a global, as in `export { Storage_2 as Storage }`.
  const renamed = new Map(
    program.body
      .flatMap((statement) => (statement.type === "ExportNamedDeclaration" ? statement.specifiers : []))
      .map(({ local, exported }) => [textOf(local), textOf(exported)]),
  );
  const withExample = new Set<string>();
  for (const statement of program.body) {
    const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (!declaration) continue;
    const named = declaration.type === "VariableDeclaration" ? declaration.declarations[0] : declaration;
    if (!named || !("id" in named) || named.id?.type !== "Identifier") continue;
    const name = renamed.get(named.id.name) ?? named.id.name;
    const isExported = declaration !== statement || renamed.has(named.id.name);
    if (isExported) demandComment(statement, name, name);

    const isCallable = declaration.type === "TSDeclareFunction" || declaration.type === "ClassDeclaration";
    // Of several overloads, the first has the example.
    if (isExported && isCallable && !withExample.has(name)) {
      withExample.add(name);
      const examples = examplesOf(`/*${commentOn(statement)?.value ?? ""}*/`);
      if (!examples.some(({ code }) => code.includes(name)))
        faults.push(`${name} has no @example with a \`\`\`ts block that uses it.`);
    }

    // A type with no exported name counts too, since its members show up in the types that use it.
    for (const member of membersOf(declaration)) {
      if (!("key" in member) || member.key.type === "PrivateIdentifier") continue;
      const key = textOf(member.key);
      if (key === "constructor" || ("accessibility" in member && member.accessibility === "private")) continue;
      demandComment(member, key, `${name}.${key}`);
    }
  }
  return faults;
}
