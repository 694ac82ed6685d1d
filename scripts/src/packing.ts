import { execFileSync } from "node:child_process";
import { delimiter, join, resolve } from "node:path";
import { manifestIn, workspace } from "./workspace.js";

/** Runs a program as a user would in `cwd`, without the settings that pnpm passes to this workspace's scripts. */
export function runOutside(cwd: string, program: string, ...args: string[]): void {
  const isFromWorkspace = ([name, value = ""]: [string, string | undefined]): boolean =>
    /^(npm_package_|npm_lifecycle_|p?npm_config_verify_deps|NODE_PATH$)/.test(name) ||
    (name.startsWith("npm_config_") && `${value}/`.startsWith(workspace));
  const env = Object.fromEntries(Object.entries(process.env).filter((entry) => !isFromWorkspace(entry)));
  // Or a tool that the package forgot to depend on would be found in the checkout.
  env.PATH = (env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => !resolve(workspace, folder).startsWith(workspace))
    .join(delimiter);
  console.log(`$ ${program} ${args.join(" ")}`);
  execFileSync(program, args, { cwd, env, stdio: "inherit", timeout: 600_000 });
}

/**
 * Packs built packages, named by their folders under `packages/`, as a release would, and gives each
 * package's tarball by its name. Only pnpm rewrites `workspace:` ranges and applies `publishConfig`.
 */
export function pack(folders: readonly string[], destination: string): Map<string, string> {
  return new Map(
    folders.map((folder) => {
      const cwd = join(workspace, "packages", folder);
      const { name, version } = manifestIn(cwd);
      const tarball = join(destination, `portwise-${folder}-${version}.tgz`);
      execFileSync("pnpm", ["pack", "--out", tarball], { cwd, stdio: ["ignore", "ignore", "inherit"] });
      return [name, tarball];
    }),
  );
}
