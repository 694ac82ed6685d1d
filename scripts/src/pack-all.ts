import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pack } from "./packing.js";
import { packageFolders, workspace } from "./workspace.js";

const destination = join(workspace, "tarballs");
mkdirSync(destination, { recursive: true });
// The docs install with a wildcard for the version, which must not match an earlier one.
for (const name of readdirSync(destination)) if (/^portwise-.*\.tgz$/.test(name)) rmSync(join(destination, name));
for (const tarball of pack(packageFolders(), destination).values()) console.log(tarball);
