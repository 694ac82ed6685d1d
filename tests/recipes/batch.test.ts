import { execFile } from "node:child_process";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { fsStorage } from "@portwise/adapter-node-fs";
import { s3Storage } from "@portwise/adapter-s3";
import { sqliteStorage } from "@portwise/adapter-sqlite";
import { certify } from "@portwise/conformance";
import type { Storage } from "@portwise/ports";
import { type S3Server, s3Client, startS3 } from "@portwise/rigs/s3";
import { scratchFolder } from "@portwise/rigs/scratch";
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { recipeStoreRole } from "../../examples/recipes/dist/store/role.js";
import { storedRecipes } from "../../examples/recipes/dist/store/stored-recipes.js";

const program = fileURLToPath(new URL("../../examples/recipes/dist/node/batch.js", import.meta.url));
const run = promisify(execFile);

let s3: S3Server;
let data: string;
beforeAll(async () => {
  s3 = await startS3("embedded");
});
afterAll(() => s3.stop());
beforeEach(async () => {
  const scratch = await scratchFolder();
  data = scratch.path;
  return scratch.remove;
});

async function batch(answers: string | Buffer | undefined, ...options: string[]) {
  if (answers) await writeFile(join(data, "test.answers"), answers);
  const { accessKeyId, secretAccessKey } = s3.config.credentials;
  const env = { ...process.env, AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey };
  const file = answers ? ["test.answers"] : [];
  const { stdout } = await run(process.execPath, [program, "--data", data, ...options, ...file], { cwd: data, env });
  return stdout;
}

it.each(["disk", "sqlite", "s3"] as const)("the store passes its role on %s", async (name) => {
  const client = s3Client(s3);
  onTestFinished(() => client.destroy());
  const storage: Storage = {
    disk: () => fsStorage({ root: data }),
    sqlite: () => sqliteStorage({ path: join(data, "recipes.db") }),
    s3: () => s3Storage({ client, bucket: s3.bucket, prefix: "role/" }),
  }[name]();
  let rule = 0;
  const { rules } = await certify(recipeStoreRole, {
    name,
    setUp: () => ({ recipes: storedRecipes(storage.scope(`${rule++}/`)) }),
  });
  await storage.close();
  expect(rules.filter(({ status }) => status !== "passed")).toEqual([]);
});

describe("the batch form", () => {
  it("runs the sample, and takes its recipe to SQLite and S3", async () => {
    expect(await batch(undefined)).toContain("Reminder: Leek soup");
    expect(await readFile(join(data, "recipes/leek-soup.json"), "utf8")).toContain("Soften the leeks");

    const onS3 = ["--s3-endpoint", s3.config.endpoint, "--s3-bucket", s3.bucket];
    const move = (place: string) => `menu = place\nplace = ${place}\ncopy = yes\n`;
    expect(await batch(`${move("sqlite")}${move("s3")}menu = quit`, ...onS3)).toContain("In SQLite: 1 recipe");
    const next = await batch("menu = Leek soup\naction = delete\nsure = yes\nmenu = quit", ...onS3);
    expect(next).toMatch(/^In S3: 1 recipe\n.*Soften the leeks.*In S3: 0 recipes/s);

    await expect(batch("menu = quit")).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining('"s3"') });
  });

  it("reads a file in a named encoding, stops at a bad line, and names it", async () => {
    const answers = Buffer.from("menu = new # Zoë's\ntitle =\nmenu = quit", "latin1");
    await expect(batch(answers, "--encoding", "windows-1252")).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`Line 2 of ${data}/test.answers was refused: A recipe needs its title.`),
    });
  });

  it("refuses a bucket without an endpoint", async () => {
    await expect(batch("menu = quit", "--s3-bucket", s3.bucket)).rejects.toMatchObject({
      stderr: expect.stringContaining("S3 needs --s3-endpoint"),
    });
  });
});
