import { access, constants, mkdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { htmlMatrix, jsonCertificate, junitXml, type Report, svgBadge } from "../reports/index.js";
import { Misuse } from "./arguments.js";

const writers = {
  "certificate.json": jsonCertificate,
  "junit.xml": junitXml,
  "badge.svg": svgBadge,
  "matrix.html": htmlMatrix,
};

/** Removes an earlier run's reports, so that a run which never ends cannot leave them to speak for it. */
export async function clearReports(folder: string): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
    await access(folder, constants.W_OK);
    for (const name of Object.keys(writers)) await rm(join(folder, name), { force: true });
  } catch (error) {
    throw new Misuse(`Reports cannot be written to ${folder}. Choose another --out. (${(error as Error).message})`);
  }
}

export async function writeReports(folder: string, report: Report): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const [name, write] of Object.entries(writers)) await writeFile(join(folder, name), write(report));
  console.log(`Reports in ${folder}: ${Object.keys(writers).join(", ")}`);
}
