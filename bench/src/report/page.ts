import { existsSync, readFileSync, statfsSync } from "node:fs";
import { arch, availableParallelism, cpus, release, tmpdir, totalmem, type } from "node:os";
import { type GroupResult, markdownTable, summaryOf, tablesOf } from "./tables.js";

const startMarker = "<!-- bench:start -->";
const endMarker = "<!-- bench:end -->";

const fileSystems = new Map([
  [0xef53, "ext4"],
  [0x58465342, "XFS"],
  [0x9123683e, "Btrfs"],
  [0x01021994, "tmpfs"],
  [0x794c7630, "overlayfs"],
]);

function manifestAt(folder: string): { version: string; devDependencies: Record<string, string> } {
  return JSON.parse(readFileSync(new URL(`../../${folder}/package.json`, import.meta.url), "utf8"));
}

function libraries(): string {
  return Object.keys(manifestAt(".").devDependencies)
    .filter((name) => !/^@(portwise|types)\//.test(name))
    .map((name) => `${name} ${manifestAt(`node_modules/${name}`).version}`)
    .join(", ");
}

function hardware(): string {
  const fileSystem = fileSystems.get(statfsSync(tmpdir()).type);
  const virtual = existsSync("/proc/cpuinfo") && readFileSync("/proc/cpuinfo", "utf8").includes(" hypervisor");
  return [
    `${availableParallelism()} ${virtual ? "virtual " : ""}cores of ${cpus()[0]?.model.trim()}`,
    `${Math.round(totalmem() / 1024 ** 3)} GiB of memory`,
    ...(fileSystem ? [`files on ${fileSystem}`] : []),
  ].join(", ");
}

export function reportOf(results: readonly GroupResult[], command: string, rounds: string): string {
  const conditions = [
    ["Command", `\`${command}\``],
    ["Rounds", rounds],
    ["Hardware", hardware()],
    ["System", `${type()} ${release().split("-")[0]} on ${arch()}, Node ${process.versions.node}`],
  ];
  return [
    summaryOf(results),
    markdownTable(["Run", ""], conditions),
    `Libraries: ${libraries()}.`,
    tablesOf(results),
  ].join("\n\n");
}

/** The page with `report` between its markers, and the rest as it was. */
export function withReport(page: string, report: string): string {
  const start = page.indexOf(startMarker);
  const end = page.indexOf(endMarker);
  if (start < 0 || end < start) throw new Error(`The page needs ${startMarker} and then ${endMarker}.`);
  // Padding lines the columns up in a terminal, but would rewrite every line of the page when one cell grows.
  const unpadded = report.replace(/ +\|/g, " |").replace(/-{4,}/g, "---");
  return `${page.slice(0, start)}${startMarker}\n\n${unpadded}\n\n${page.slice(end)}`;
}
