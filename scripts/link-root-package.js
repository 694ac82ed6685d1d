// Finishes the root package `portwise`, which holds every package in one, for installing from git.
// It is plain JavaScript, because it runs before anything is built.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

const dist = fileURLToPath(new URL("../dist", import.meta.url));

for (const name of readdirSync(dist, { recursive: true })) {
  if (!/\.(js|d\.ts)$/.test(name)) continue;
  const file = join(dist, name);
  const pathTo = (subpath) =>
    relative(dirname(file), join(dist, "ports/src", subpath, "index.js")).replaceAll(sep, "/");
  const source = readFileSync(file, "utf8");
  const linked = source
    // An example in a doc comment shows what an application imports.
    .replace(/^( *\* import .* from ")@portwise\//gm, "$1portwise/")
    .replace(
      /(from |import\()"@portwise\/ports((?:\/[\w-]+)?)"/g,
      (_, start, subpath) => `${start}"${pathTo(subpath)}"`,
    );
  if (linked !== source) writeFileSync(file, linked);
}

const command = readFileSync(join(dist, "../packages/conformance/bin/portwise-conformance.js"), "utf8");
writeFileSync(join(dist, "portwise-conformance.js"), command.replace("../dist/", "./conformance/src/"), {
  mode: 0o755,
});
