import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const origin = "http://site.invalid";

function attributes(html: string, pattern: RegExp): Set<string> {
  return new Set([...html.matchAll(pattern)].map(([, value = ""]) => value));
}

/** Each link in a built site whose page or heading is missing. VitePress checks neither headings nor the sidebar. */
export function deadLinks(folder: string): string[] {
  const files = new Set(
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => name.replaceAll("\\", "/")),
  );
  const pages = new Map(
    [...files]
      .filter((name) => name.endsWith(".html"))
      .map((name) => {
        const html = readFileSync(join(folder, name), "utf8");
        const ids = attributes(html, /<\w[^>]* id="([^"]*)"/g);
        return [name, { ids, links: attributes(html, /<a(?: [^>]*)? href="([^"]*)"/g) }];
      }),
  );
  return [...pages].flatMap(([name, { links }]) =>
    [...links].flatMap((link) => {
      const url = new URL(link, `${origin}/${name}`);
      if (url.origin !== origin) return [];
      const target = decodeURIComponent(url.pathname).replace(/\/$/, "/index.html").slice(1);
      const id = decodeURIComponent(url.hash.slice(1));
      if (!files.has(target)) return [`${name} links to ${link}, which does not exist.`];
      return id === "" || pages.get(target)?.ids.has(id)
        ? []
        : [`${name} links to ${link}, which has no such heading.`];
    }),
  );
}
