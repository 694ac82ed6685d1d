import { type Arguments, listValue, Misuse } from "@portwise/conformance/workspace/cli/arguments";
import type { PlatformJob } from "./job.js";

export const platforms = ["memory", "node-fs", "sqlite", "s3", "indexeddb"] as const;
export const runtimes = ["node22", "node24", "bun", "deno", "workerd"] as const;
export type PlatformName = (typeof platforms)[number];
export type RuntimeName = (typeof runtimes)[number];

/** A platform, on one backend and one runtime. */
export interface PlannedTarget extends Pick<PlatformJob, "host" | "s3"> {
  readonly name: string;
  readonly platform: PlatformName;
  /** Absent for the Node that runs the command. */
  readonly runtime?: RuntimeName;
}

function known<Name extends string>(given: readonly string[], names: readonly Name[], noun: string): Name[] {
  const unknown = given.find((name) => !names.includes(name as Name));
  if (unknown !== undefined)
    throw new Misuse(`There is no ${noun} "${unknown}". The ${noun}s are: ${names.join(", ")}.`);
  return names.filter((name) => given.includes(name));
}

function platformsOn(runtime: RuntimeName): PlatformName[] {
  if (runtime === "workerd") return ["memory"];
  // The disk adapter's lock library needs a libuv function that Deno lacks.
  return runtime === "deno" ? ["memory", "sqlite"] : ["memory", "node-fs", "sqlite"];
}

function onRuntimes(chosen: readonly RuntimeName[], named: readonly PlatformName[]): PlannedTarget[] {
  const targets = chosen.flatMap((runtime) =>
    platformsOn(runtime)
      .filter((platform) => named.length === 0 || named.includes(platform))
      .map((platform): PlannedTarget => {
        const host = runtime === "workerd" ? "workerd" : "process";
        return { name: `${platform}@${runtime}`, platform, runtime, host, s3: "embedded" };
      }),
  );
  const stranded = named.find((platform) => !targets.some((target) => target.platform === platform));
  if (stranded === undefined) return targets;
  const possible = [...new Set(chosen.flatMap(platformsOn))].join(", ");
  throw new Misuse(`${stranded} does not run under --runtime ${chosen.join(",")}. These do: ${possible}.`);
}

function onThisNode(platform: PlatformName, { options }: Arguments, env: NodeJS.ProcessEnv): PlannedTarget {
  const plain = { name: platform, platform, host: "process", s3: "embedded" } as const;
  if (platform === "indexeddb")
    return options.has("firefox")
      ? { ...plain, name: "indexeddb-firefox", host: "firefox" }
      : { ...plain, host: "chromium" };
  if (platform !== "s3") return plain;
  if (options.has("ceph")) return { ...plain, name: "s3-ceph", s3: "ceph" };
  // Any one of the variables counts, so that a half-finished set-up is not passed on the embedded server.
  const external = Object.entries(env).some(([name, value]) => name.startsWith("PORTWISE_S3_") && value);
  return external ? { ...plain, name: "s3-external", s3: "external" } : plain;
}

/** The targets that a command line asks for. */
export function targetsOf(args: Arguments, env: NodeJS.ProcessEnv): PlannedTarget[] {
  const named = known(args.positionals, platforms, "platform");
  const asked = known(listValue(args, "runtime"), [...runtimes, "all"], "runtime");
  const chosen = runtimes.filter((runtime) => asked.includes(runtime) || asked.includes("all"));
  const targets =
    chosen.length > 0
      ? onRuntimes(chosen, named)
      : (named.length > 0 ? named : platforms).map((platform) => onThisNode(platform, args, env));
  for (const [option, platform] of Object.entries({ ceph: "s3", firefox: "indexeddb" })) {
    if (args.options.has(option) && !targets.some((target) => target.platform === platform))
      throw new Misuse(`--${option} applies to the ${platform} platform, which this run leaves out.`);
  }
  return targets;
}
