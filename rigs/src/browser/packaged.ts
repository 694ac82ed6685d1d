import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream, createWriteStream, existsSync } from "node:fs";
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { createBrotliDecompress } from "node:zlib";

const cache = fileURLToPath(new URL("../../node_modules/.cache", import.meta.url));

// Relative, so that it holds wherever the folder is.
const fontConfig = `<fontconfig><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>`;

/**
 * Unpacks the Chromium of `@sparticuz/chromium`, once. The package's own loader is not used: it asks for
 * Node 22, unpacks the libraries that a bare system lacks only on AWS Lambda, and takes a half-written
 * file for a finished one.
 */
export async function unpackChromium(): Promise<{ executablePath: string; env: Record<string, string> }> {
  const root = join(dirname(createRequire(import.meta.url).resolve("@sparticuz/chromium")), "..");
  const { version } = JSON.parse(await readFile(join(root, "package.json"), "utf8")) as { version: string };
  const folder = join(cache, `chromium-${version}`);
  if (!existsSync(folder)) await unpack(join(root, "bin"), folder);
  return {
    executablePath: join(folder, "chromium"),
    env: { LD_LIBRARY_PATH: join(folder, "lib"), FONTCONFIG_PATH: folder },
  };
}

async function unpack(archives: string, folder: string): Promise<void> {
  await mkdir(cache, { recursive: true });
  const draft = await mkdtemp(`${folder}-`);
  const inflate = (name: string, into: Writable): Promise<void> =>
    pipeline(createReadStream(join(archives, name)), createBrotliDecompress({ chunkSize: 2 ** 21 }), into);
  try {
    await inflate("chromium.br", createWriteStream(join(draft, "chromium"), { mode: 0o755 }));
    for (const name of ["al2023.tar.br", "fonts.tar.br", "swiftshader.tar.br"]) {
      const tar = spawn("tar", ["-xof", "-", "-C", draft], { stdio: ["pipe", "ignore", "inherit"] });
      const [[status]] = await Promise.all([once(tar, "close"), inflate(name, tar.stdin)]);
      if (status !== 0) throw new Error(`tar ended with status ${status} on ${name}`);
    }
    await writeFile(join(draft, "fonts.conf"), fontConfig);
    await rename(draft, folder);
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
    // Another process may have finished first.
    if (!existsSync(folder)) throw error;
  }
}
