import { posix } from "node:path";
import { type Pages, standIn } from "./pages.js";

export interface SidebarGroup {
  text: string;
  collapsed: boolean;
  items: { text: string; link: string }[];
}

/** Groups that most readers never need. */
const folded = ["Rules", "Internals"];

function linksIn(markdown: string): string[] {
  return [...markdown.matchAll(/\]\((\.\/[^)#]+\.md)/g)].map(([, target = ""]) => posix.join("docs", target));
}

/**
 * The manual's sidebar, in the order of docs/README.md. A page in a folder of docs/ is listed under that folder's
 * name. Any other is listed under the heading whose table has a row for it, or else under "More".
 */
export function manualSidebar(pages: Pages): SidebarGroup[] {
  const groups = new Map<string, SidebarGroup>();
  const listed = new Set(["index.md", "docs/index.md"]);

  function list(page: string, heading: string | undefined): void {
    const folder = /^docs\/([^/]+)\//.exec(page)?.[1];
    const text = folder?.replace(/^./, (first) => first.toUpperCase()) ?? heading;
    if (text === undefined || listed.has(page)) return;
    listed.add(page);
    const group = groups.get(text) ?? { text, collapsed: folded.includes(text), items: [] };
    groups.set(text, group);
    const title = /^# (.+)/m.exec(String(pages.get(page)))?.[1] ?? page;
    group.items.push({ text: title.replaceAll("`", ""), link: `/${page.replace(/(index)?\.md$/, "")}` });
  }

  let heading: string | undefined;
  for (const line of String(pages.get("docs/index.md")).split("\n")) {
    heading = /^## (.+)/.exec(line)?.[1] ?? heading;
    // A row is about the pages in its first cell that has links. Later cells only mention others.
    const cells = line.startsWith("|") ? line.split("|").map(linksIn) : [];
    const own = cells.find((links) => links.length > 0) ?? [];
    for (const page of cells.flat()) list(page, own.includes(page) ? heading : undefined);
  }
  for (const page of [...pages.keys()].sort()) {
    if (/^docs\/.*\.md$/.test(page) && !String(pages.get(page)).startsWith(standIn)) list(page, "More");
  }
  return [...groups.values()];
}
