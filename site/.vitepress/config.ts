import { readFileSync } from "node:fs";
import { defineConfig } from "vitepress";

/** GitHub's anchors, so that a link to a heading works in both places. */
function slugify(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

/** Ranks what few readers look for below the rest. It is sent to the browser as text, so it stands alone. */
const boostDocument = (id: string): number =>
  /^\/docs\/(rules|internals)\/|#(returns|parameters|type-parameters|extends|extended-by)\b/.test(id) ? 0.2 : 1;

export default defineConfig({
  title: "Portwise",
  description: "Ports, adapters and simulators for TypeScript",
  srcDir: ".pages",
  outDir: "html",
  // Keeps the sidebar and the list of pages in one shared file, and out of every page.
  metaChunk: true,
  head: [["link", { rel: "icon", href: "data:," }]],
  markdown: {
    anchor: { slugify },
    // The pages are plain Markdown, in which braces mean nothing.
    attrs: { disable: true },
    config(markdown) {
      markdown.renderer.rules.code_inline = (tokens, index) =>
        `<code v-pre>${markdown.utils.escapeHtml(tokens[index]?.content ?? "")}</code>`;
    },
  },
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath.startsWith("reference/"))
      Object.assign(frontmatter, { pageClass: "reference", prev: false, next: false });
  },
  // The search index is one large file, which is loaded only when someone searches.
  vite: { build: { chunkSizeWarningLimit: 3000 } },
  themeConfig: {
    nav: [
      { text: "Getting started", link: "/docs/getting-started" },
      { text: "Manual", link: "/docs/", activeMatch: "^/docs/(?!getting-started)" },
      { text: "API reference", link: "/reference/", activeMatch: "^/reference/" },
    ],
    sidebar: JSON.parse(readFileSync(new URL("../.pages/sidebar.json", import.meta.url), "utf8")),
    outline: [2, 3],
    search: { provider: "local", options: { detailedView: true, miniSearch: { searchOptions: { boostDocument } } } },
  },
});
