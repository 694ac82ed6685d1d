import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";

/** The site's source files by path. The paths mirror the repository's, with each README.md as index.md. */
export type Pages = Map<string, string | Buffer>;

/** Starts a page that only stands in for a folder or a source file, and is left out of the search and the sidebar. */
export const standIn = "---\nsearch: false\n---\n\n";

const image = /\.(svg|png|jpe?g|gif|webp)$/;
/** Code comes first, so that what looks like a link inside it is passed over. */
const codeOrLink = /^ *(`{3,})[\s\S]*?^ *\1$|`[^`\n]*`|\]\((?!\w+:|#)([^)#\s]+)(#[^)\s]*)?\)/gm;

function listingOf(root: string, folder: string): string {
  const names = readdirSync(join(root, folder)).filter((name) => !/^(\.|node_modules$|(test-)?dist$)/.test(name));
  return `${standIn}# ${folder}\n\n${names.map((name) => `- [${name}](${encodeURIComponent(name)})\n`).join("")}`;
}

function sourcePage(path: string, text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  const language = /\.(ts|js|json|html|css|sh|yaml)$/.exec(path)?.[1] ?? "text";
  return `${standIn}# ${path}\n\n${fence}${language}\n${text.trimEnd()}\n${fence}\n`;
}

/**
 * The root README, every page under docs/, and a page for whatever else in the repository they link to: a folder
 * becomes its README or a list, and a source file is shown as code. So the site needs no repository to point at.
 */
export function manualPages(root: string): Pages {
  const pages: Pages = new Map();

  function addMarkdown(page: string, markdown: string): string {
    // Set first, since pages link to each other.
    pages.set(page, markdown);
    const folder = posix.dirname(page);
    const linked = markdown.replace(codeOrLink, (whole, _fence, target: string | undefined, anchor = "") => {
      if (target === undefined) return whole;
      const path = posix.join(folder, decodeURIComponent(target)).replace(/\/$/, "");
      if (path.startsWith("..") || !existsSync(join(root, path)))
        throw new Error(`${page} links to ${target}, which is not in the repository.`);
      return `](./${encodeURI(posix.relative(folder, add(path)))}${anchor})`;
    });
    pages.set(page, linked);
    return page;
  }

  /** Gives the path that the file or folder has on the site. */
  function add(path: string): string {
    const file = join(root, path);
    if (statSync(file).isDirectory()) {
      if (existsSync(join(file, "README.md"))) return add(posix.join(path, "README.md"));
      const index = posix.join(path, "index.md");
      return pages.has(index) ? index : addMarkdown(index, listingOf(root, path));
    }
    if (path.endsWith(".md")) {
      const page = path.replace(/(^|\/)README\.md$/, "$1index.md");
      return pages.has(page) ? page : addMarkdown(page, readFileSync(file, "utf8"));
    }
    // VitePress takes a name with a known extension for a file and not a page, and passes over hidden folders.
    const page = image.test(path) ? path : `${path.replaceAll(".", "-")}.md`;
    pages.set(page, image.test(path) ? readFileSync(file) : sourcePage(path, readFileSync(file, "utf8")));
    return page;
  }

  add("README.md");
  for (const name of readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" }).sort()) {
    if (name.endsWith(".md")) add(posix.join("docs", name.replaceAll("\\", "/")));
  }
  return pages;
}
