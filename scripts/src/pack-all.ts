import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { pack } from "./packing.js";
import { packageFolders, workspace } from "./workspace.js";

const destination = join(workspace, "tarballs");
mkdirSync(destination, { recursive: true });
for (const tarball of pack(packageFolders(), destination).values()) console.log(tarball);
