import type { FsDirectory } from "@portwise/ports";
import { sameBytes } from "../checks/difference.js";
import { expectEqual, expectThat } from "../checks/expect.js";
import { bothKinds, faultsOf } from "../faults/sweep.js";
import { inChunks, mib, noise, utf8 } from "../storage/samples.js";
import * as scenarios from "./failure-trials.js";
import { expectOutcome, planted, probeOf, type Scenario, sweep } from "./failure-trials.js";
import { anotherClient, type FileSystemRules } from "./fixture.js";
import { pathsOf } from "./inspect.js";

type Read = readonly [name: string, call: (directory: FsDirectory) => Promise<unknown>, expected: unknown];

function reads(id: string, title: string, calls: readonly Read[]): FileSystemRules[number] {
  return {
    id,
    title,
    async check(fixture, context) {
      faultsOf(fixture, context);
      const directory = await planted(fixture.fileSystem, "r", { a: "text", "d/b": "1", "d/c": "2", empty: null });
      for (const [name, call, expected] of calls) {
        await sweep(fixture, context, {
          name,
          mayMiss: bothKinds,
          prepare: () => ({
            call: () => call(directory),
            probe: probeOf(directory),
            async verify(outcome) {
              if (outcome.status === "succeeded") expectEqual(outcome.value, expected);
              else expectEqual(await call(directory), expected, "the result once the fault has ended");
            },
          }),
        });
      }
    },
  };
}

function changes(id: string, title: string, ...all: Scenario[]): FileSystemRules[number] {
  return {
    id,
    title,
    async check(fixture, context) {
      for (const scenario of all) {
        await sweep(fixture, context, {
          name: scenario.name,
          async prepare({ id }) {
            const directory = await planted(fixture.fileSystem, id, scenario.before);
            return {
              call: () => scenario.change(directory),
              probe: probeOf(directory),
              async verify(outcome) {
                await expectOutcome(directory, scenario, outcome);
                if (outcome.status !== "failed") return;
                await scenario.change(directory);
                await expectOutcome(directory, scenario, { status: "succeeded", value: undefined });
              },
            };
          },
        });
      }
    },
  };
}

export const failureRules: FileSystemRules = [
  reads("failure/read", "A read that fails is an error, never a missing or shorter file", [
    ["readText", (directory) => directory.file("a").readText(), "text"],
    ["readBytes", (directory) => directory.file("a").readBytes(), utf8("text")],
  ]),
  reads("failure/exists", "A look-up that fails is an error, never absence", [
    ["a file's exists", (directory) => directory.file("a").exists(), true],
    ["a directory's exists", (directory) => directory.directory("d").exists(), true],
    ["an empty directory's exists", (directory) => directory.directory("empty").exists(), true],
    ["stat", async (directory) => (await directory.file("a").stat())?.size, 4],
  ]),
  reads("failure/list", "A listing that fails is an error, never a short one", [
    ["files", (directory) => pathsOf(directory.files("**")), ["/r/a", "/r/d/b", "/r/d/c"]],
    ["directories", (directory) => pathsOf(directory.directories()), ["/r/d", "/r/empty"]],
  ]),
  changes(
    "failure/write",
    "A write that fails leaves the old file, or the new one and outcomeUnknown",
    scenarios.overwrite,
    scenarios.writeNew,
  ),
  changes("failure/append", "An append is made once or not at all, also when its reply is lost", scenarios.append),
  changes("failure/edit-text", "An edit is made once or not at all, also when its reply is lost", scenarios.editText),
  changes("failure/create", "A create that may have made a directory says outcomeUnknown", scenarios.createDirectory),
  changes(
    "failure/delete",
    "A delete succeeds only if all is gone, and says outcomeUnknown if part of it is",
    scenarios.deleteFile,
    scenarios.deleteDirectory,
  ),
  changes(
    "failure/move",
    "A move that fails leaves each file in one place or both, never in neither",
    scenarios.moveFile,
    scenarios.moveDirectory,
  ),
  changes(
    "failure/copy",
    "A copy that fails leaves its source, and only whole files",
    scenarios.copyFile,
    scenarios.copyDirectory,
  ),
  {
    id: "failure/stream",
    title: "A long write that fails leaves the old file or all of the new one, and reads its source once",
    async check(fixture, context) {
      const [old, bytes] = [utf8("old"), noise(2 * mib + 1)];
      const file = fixture.fileSystem.file("a");
      await sweep(fixture, context, {
        name: "write of a long stream",
        async prepare() {
          await file.write(old);
          let reads = 0;
          const body = { [Symbol.asyncIterator]: () => (reads++, inChunks(bytes, mib / 2)) };
          return {
            call: () => file.write(body),
            probe: () => file.exists(),
            async verify({ status }) {
              const lawful = { succeeded: [bytes], failed: [old], unknown: [old, bytes] }[status];
              const found = await file.readBytes();
              const sizes = lawful.map(({ length }) => length).join(" or ");
              expectThat(
                lawful.some((each) => sameBytes(each, found)),
                `the ${sizes} bytes that were written`,
                found,
              );
              expectEqual(reads, 1, "how often the source was read");
            },
          };
        },
      });
    },
  },
  {
    id: "failure/temp-directory",
    title: "A temp directory that was given exists, and closing removes it once the backend is back",
    async check(fixture, context) {
      const { fileSystem: fs } = fixture;
      await sweep(fixture, context, {
        name: "tempDirectory and close",
        prepare() {
          const view = fs.clone();
          let path: string | undefined;
          return {
            async call() {
              const temp = await view.tempDirectory();
              path = temp.path;
              expectEqual(await temp.exists(), true, "whether the temp directory exists");
              await view.close();
            },
            probe: () => fs.file("a").exists(),
            async verify() {
              await view.close();
              if (path) expectEqual(await fs.directory(path).exists(), false, "whether it exists after close");
            },
            cleanUp: () => view.close(),
          };
        },
      });
    },
  },
  {
    id: "failure/first-call",
    title: "A client whose first call fails does not take the medium for empty, and works afterwards",
    async check(fixture, context) {
      faultsOf(fixture, context);
      await fixture.fileSystem.file("a").write("text");
      await sweep(fixture, context, {
        name: "a new client's readText",
        mayMiss: bothKinds,
        async prepare() {
          const client = await anotherClient(fixture, context);
          const file = client.file("a");
          return {
            call: () => file.readText(),
            probe: () => file.exists(),
            async verify(outcome) {
              expectEqual(outcome.status === "succeeded" ? outcome.value : await file.readText(), "text");
            },
            cleanUp: () => client.close(),
          };
        },
      });
    },
  },
];
