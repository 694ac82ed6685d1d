import { type ChildProcess, execFile, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { promisify } from "node:util";
import { isOnPath } from "./programs.js";
import { scratchFolder } from "./scratch.js";

export interface CephGateway {
  readonly endpoint: string;
  stop(): Promise<void>;
}

const programs = ["monmaptool", "ceph", "ceph-mon", "ceph-osd", "radosgw", "radosgw-admin"];
const stepLimitMs = 120_000;

/** A one-node Ceph cluster with its S3 gateway, on loopback, with its data in memory. */
export async function startCeph(user: { accessKeyId: string; secretAccessKey: string }): Promise<CephGateway> {
  requirePrograms();
  const [gatewayPort, monitorPort] = await twoFreePorts();
  const folder = await scratchFolder();
  const at = (name: string): string => join(folder.path, name);
  const env = { ...process.env, CEPH_CONF: at("ceph.conf"), CEPH_ARGS: "" };
  const daemons: ChildProcess[] = [];

  const run = (program: string, ...args: string[]): Promise<unknown> =>
    promisify(execFile)(program, args, { env, timeout: stepLimitMs });
  const serve = (program: string, ...args: string[]): void => {
    daemons.push(spawn(program, [...args, "-f"], { env, stdio: "ignore" }));
  };
  // A clean stop would first dump the in-memory store to disk.
  const kill = (): void => {
    for (const daemon of daemons) daemon.kill("SIGKILL");
  };
  const onExit = (): void => {
    kill();
    rmSync(folder.path, { recursive: true, force: true, maxRetries: 3 });
  };
  const stop = async (): Promise<void> => {
    process.off("exit", onExit);
    const exits = daemons.filter(isRunning).map((daemon) => once(daemon, "exit"));
    kill();
    await Promise.all(exits);
    await folder.remove();
  };
  process.on("exit", onExit);

  try {
    const cluster = randomUUID();
    const disk = randomUUID();
    const monitor = `[v2:127.0.0.1:${monitorPort}]`;
    await Promise.all(["mon", "osd", "rgw"].map((name) => mkdir(at(name))));
    await writeFile(at("keyring"), "");
    await writeFile(env.CEPH_CONF, configuration(folder.path, cluster, monitor, gatewayPort));
    await run("monmaptool", "--create", "--fsid", cluster, "--addv", "a", monitor, at("monmap"));
    await run("ceph-mon", "-i", "a", "--mkfs", "--monmap", at("monmap"));
    serve("ceph-mon", "-i", "a");
    await run("ceph", "osd", "new", disk);
    await run("ceph-osd", "-i", "0", "--mkfs", "--osd-uuid", disk);
    serve("ceph-osd", "-i", "0");
    const keys = [`--access-key=${user.accessKeyId}`, `--secret-key=${user.secretAccessKey}`];
    await run("radosgw-admin", "user", "create", "--uid=test", "--display-name=test", ...keys);
    serve("radosgw", "-n", "client.rgw");
    const endpoint = `http://127.0.0.1:${gatewayPort}`;
    await untilAnswering(endpoint, daemons);
    return { endpoint, stop };
  } catch (cause) {
    const logs = await logTails(folder.path);
    await stop();
    throw new Error(`Ceph did not start: ${String(cause)}\n${logs}`, { cause });
  }
}

function requirePrograms(): void {
  const missing = programs.filter((program) => !isOnPath(program));
  if (missing.length === 0) return;
  throw new Error(
    `Ceph is not installed (no ${missing.join(", ")} on the PATH). On Debian or Ubuntu, run: ` +
      "sudo apt-get install -y --no-install-recommends radosgw ceph-mon ceph-osd",
  );
}

function isRunning(daemon: ChildProcess): boolean {
  return daemon.exitCode === null && daemon.signalCode === null;
}

async function twoFreePorts(): Promise<[number, number]> {
  const first = createServer().listen(0, "127.0.0.1");
  const second = createServer().listen(0, "127.0.0.1");
  await Promise.all([once(first, "listening"), once(second, "listening")]);
  const ports: [number, number] = [(first.address() as AddressInfo).port, (second.address() as AddressInfo).port];
  await Promise.all([once(first.close(), "close"), once(second.close(), "close")]);
  return ports;
}

async function untilAnswering(endpoint: string, daemons: readonly ChildProcess[]): Promise<void> {
  const deadline = Date.now() + stepLimitMs;
  while (Date.now() < deadline) {
    const ended = daemons.find((daemon) => !isRunning(daemon));
    if (ended) throw new Error(`${ended.spawnfile} exited`);
    const reply = await fetch(endpoint, { signal: AbortSignal.timeout(2000) }).catch(() => undefined);
    await reply?.body?.cancel();
    if (reply?.ok) return;
    await delay(100);
  }
  throw new Error("the gateway never answered");
}

async function logTails(folder: string): Promise<string> {
  const names = (await readdir(folder)).filter((name) => name.endsWith(".log"));
  const tail = async (name: string): Promise<string> =>
    [`--- ${name}`, ...(await readFile(join(folder, name), "utf8")).split("\n").slice(-10)].join("\n");
  return (await Promise.all(names.map(tail))).join("\n");
}

function configuration(folder: string, cluster: string, monitor: string, gatewayPort: number): string {
  return `[global]
fsid = ${cluster}
mon host = ${monitor}
public addr = 127.0.0.1
cluster addr = 127.0.0.1
ms bind msgr1 = false
ms mon client mode = crc
auth cluster required = none
auth service required = none
auth client required = none
keyring = ${folder}/keyring
run dir = ${folder}
crash dir = ${folder}
admin socket =
log file = ${folder}/$name.log
mon cluster log file = ${folder}/cluster.log
osd crush chooseleaf type = 0
osd pool default size = 1
osd pool default pg num = 1
osd pool default pgp num = 1
osd pool default pg autoscale mode = off

[mon]
mon data = ${folder}/mon
mon data avail crit = 0
paxos min wait = 0.01
paxos propose interval = 0.02

[osd]
osd data = ${folder}/osd
osd objectstore = memstore
osd class update on start = false
memstore device bytes = ${4 * 1024 ** 3}

[client]
rgw data = ${folder}/rgw
rgw frontends = beast endpoint=127.0.0.1:${gatewayPort} tcp_nodelay=1
rgw enable apis = s3
rgw thread pool size = 32
rgw dynamic resharding = false
rgw enable lc threads = false
rgw run sync thread = false
debug rgw = 0
`;
}
