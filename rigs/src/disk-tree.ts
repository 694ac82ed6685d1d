import { lstatSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";

/** Everything under a folder as other programs see it, by relative path: modes, link targets and files' text. */
export function diskTree(root: string, folder = ""): Record<string, string> {
  const tree: Record<string, string> = {};
  for (const name of readdirSync(join(root, folder))) {
    const path = folder + name;
    const absolute = join(root, path);
    const stats = lstatSync(absolute);
    const mode = (stats.mode & 0o7777).toString(8);
    if (stats.isSymbolicLink()) tree[path] = `link to ${readlinkSync(absolute)}`;
    else if (stats.isDirectory()) Object.assign(tree, { [path]: `${mode} folder` }, diskTree(root, `${path}/`));
    else tree[path] = `${mode} ${stats.isFile() ? readFileSync(absolute, "utf8") : "special file"}`;
  }
  return tree;
}
