import { expect, it } from "vitest";
import { docCommentFaults } from "./doc-comments.js";

const example = (code) => `\n * @example\n * \`\`\`ts\n * ${code}\n * \`\`\`\n`;

it("passes declarations whose exports, members and examples are all there", () => {
  const declarations = `
    /** Starts with no books.${example("openShelf({ width: 2 });")} */
    export declare function openShelf(options: ShelfOptions): Inner;
    /** The same, with the default width. */
    export declare function openShelf(): Inner;
    /** Says how large a shelf is. */
    export declare interface ShelfOptions {
      /** In metres. */
      width: number;
    }
    declare type Inner = { kind: "a" } | { kind: "b" };
    /** Holds books.${example("new Shelf();")} */
    export declare class Shelf {
      #private;
      private books;
      constructor();
    }`;
  expect(docCommentFaults(declarations)).toEqual([]);
});

it.each([
  ["export declare type Size = number;", "Size has no doc comment."],
  ["export declare const limit: number;", "limit has no doc comment."],
  ["// In metres.\nexport declare type Size = number;", "Size has no doc comment."],
  ["/** @public */ export declare type Size = number;", "Size has no doc comment."],
  ["/** In metres. */ export declare type A = 1; export declare type B = 2;", "B has no doc comment."],
  ["declare interface Storage_2 {}\nexport { Storage_2 as Storage }", "Storage has no doc comment."],
  ["/** Holds books. */ export declare interface Shelf { width: number }", "Shelf.width has no doc comment."],
  ["/** Holds books. */ export declare type Shelf = { take(): void };", "Shelf.take has no doc comment."],
  ["declare interface Inherited { width: number }", "Inherited.width has no doc comment."],
  [
    "/** The options of `openShelf`. */ export declare interface OpenShelfOptions {}",
    "OpenShelfOptions has a comment that only repeats its name.",
  ],
])("names what is wrong in %j", (declarations, fault) => {
  expect(docCommentFaults(declarations)).toEqual([fault]);
});

it.each([
  ["none", ""],
  ["one outside a code block, which nothing would type-check", "\n * @example\n * openShelf();\n"],
  ["one of something else", example("closeShelf();")],
])("names a function whose example is %s", (_, tag) => {
  expect(docCommentFaults(`/** Starts with no books.${tag} */ export declare function openShelf(): void;`)).toEqual([
    "openShelf has no @example with a ```ts block that uses it.",
  ]);
});
