import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "vitepress";
import { deadLinks } from "./dead-links.js";
import { manualPages } from "./pages.js";
import { writeReference } from "./reference.js";
import { manualSidebar } from "./sidebar.js";

// Gathers the manual and the API reference in .pages/, builds them into html/, and fails if a link is dead.

const site = fileURLToPath(new URL("..", import.meta.url));
const root = join(site, "..");
const sources = join(site, ".pages");

rmSync(sources, { recursive: true, force: true });
const pages = manualPages(root);
for (const [path, content] of pages) {
  mkdirSync(dirname(join(sources, path)), { recursive: true });
  writeFileSync(join(sources, path), content);
}
const sidebar = { "/reference/": await writeReference(root, join(sources, "reference")), "/": manualSidebar(pages) };
writeFileSync(join(sources, "sidebar.json"), JSON.stringify(sidebar));

await build(site).catch((error: Error) => {
  // The error itself lists every file that was read.
  console.error(error.message);
  process.exit(1);
});

const dead = deadLinks(join(site, "html"));
for (const link of dead) console.error(link);
if (dead.length > 0) process.exitCode = 1;
else console.log('The site is in site/html. To read it, run "pnpm docs:serve".');
