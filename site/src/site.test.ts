import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { deadLinks } from "./dead-links.js";
import { manualPages } from "./pages.js";
import { manualSidebar } from "./sidebar.js";

function folderOf(files) {
  const root = mkdtempSync(join(tmpdir(), "portwise-site-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

it("gives a page to each README, folder and source file that the manual links to", () => {
  const code = "`[x](a.md)`\n```ts\nrows[0](b);\n```\n";
  const pages = manualPages(
    folderOf({
      "README.md": "[manual](docs)",
      "docs/README.md": `[a](../README.md#install) [b](../shop/) [c](../shop/src) [d](https://example.com)\n${code}`,
      "shop/README.md": "# Shop",
      "shop/src/app.ts": "// ``` and {{ braces }}\n",
      "shop/unlinked.md": "",
    }),
  );
  expect(Object.fromEntries(pages)).toEqual({
    "index.md": "[manual](./docs/index.md)",
    "docs/index.md": `[a](./../index.md#install) [b](./../shop/index.md) [c](./../shop/src/index.md) [d](https://example.com)\n${code}`,
    "shop/index.md": "# Shop",
    "shop/src/index.md": expect.stringContaining("# shop/src\n\n- [app.ts](./app-ts.md)\n"),
    "shop/src/app-ts.md": expect.stringContaining("````ts\n// ``` and {{ braces }}\n````"),
  });
});

it.each(["gone.md", "../.."])("refuses a link to %s", (target) => {
  const root = folderOf({ "README.md": "", "docs/a.md": `[link](${target})` });
  expect(() => manualPages(root)).toThrow(`docs/a.md links to ${target}, which is not in the repository.`);
});

it("lists every page once, by its folder or by its row in docs/README.md", () => {
  const contents = [
    "## Ports",
    "| [Storage](ports/storage.md) | [disk](adapters/disk.md) | [cached](layers.md) |",
    "## Guides",
    "| To cache | [Layers](layers.md) |",
  ];
  const root = folderOf({
    "README.md": "",
    "docs/README.md": contents.join("\n"),
    "docs/adapters/disk.md": "# Disk",
    "docs/layers.md": "# The `cached` layer",
    "docs/ports/clock.md": "# Clock",
    "docs/ports/storage.md": "# Storage",
    "docs/stray.md": "# Stray\n[All ports](ports/)",
  });
  const sidebar = manualSidebar(manualPages(root));
  expect(sidebar.map(({ text, items }) => [text, ...items.map((item) => `${item.text} ${item.link}`)])).toEqual([
    ["Ports", "Storage /docs/ports/storage", "Clock /docs/ports/clock"],
    ["Adapters", "Disk /docs/adapters/disk"],
    ["Guides", "The cached layer /docs/layers"],
    ["More", "Stray /docs/stray"],
  ]);
});

it("finds links to missing pages and missing headings in the built site", () => {
  const links = ["/", "./../#größe", "#top", "https://example.com/gone", "gone.html", "/#gone"];
  const root = folderOf({
    "index.html": '<h2 id="größe">Größe</h2>',
    "docs/a.html": `<h1 id="top"></h1>${links.map((link) => `<a class="link" href="${link}">link</a>`).join("")}`,
  });
  expect(deadLinks(root)).toEqual([
    "docs/a.html links to gone.html, which does not exist.",
    "docs/a.html links to /#gone, which has no such heading.",
  ]);
});
