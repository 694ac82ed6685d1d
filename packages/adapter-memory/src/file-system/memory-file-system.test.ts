import { describe, expect, it } from "vitest";
import { manualClock } from "../clock/index.js";
import { memoryFileSystem } from "./index.js";

const failsWith = (call: Promise<unknown>, code: string) => expect(call).rejects.toMatchObject({ code });

it("is filled from a literal, flat or nested, and dumped to one that fills another", async () => {
  const bytes = Uint8Array.of(0xff, 0);
  const fs = memoryFileSystem({
    files: { "/src/a.ts": "\ufeffa", src: { lib: { "b.ts": "b" } }, bytes, "empty/": {} },
  });
  bytes.fill(1);
  await fs.file("__proto__").write("p");
  await fs.tempDirectory();
  const dump = fs.simulate.dump();
  expect(Object.entries(dump)).toEqual([
    ["__proto__", "p"],
    ["bytes", Uint8Array.of(0xff, 0)],
    ["empty", {}],
    ["src/a.ts", "\ufeffa"],
    ["src/lib/b.ts", "b"],
  ]);
  expect(memoryFileSystem({ files: dump }).simulate.dump()).toEqual(dump);
  expect(memoryFileSystem().simulate.dump()).toEqual({});
});

it.each([
  null,
  { "a.txt": "x" },
  { files: { a: 7 } },
  { files: { "../a": "" } },
  { files: { ".portwise/a": "" } },
  { caseSensitive: 0 },
  { clock: 1 },
])("refuses the options %j", (options) => {
  expect(() => memoryFileSystem(options as never)).toThrow(expect.objectContaining({ code: "invalid-argument" }));
});

it("takes names that differ by case for one file, if told to, and keeps the first spelling", async () => {
  const fs = memoryFileSystem({ files: { "Docs/Readme": "old" }, caseSensitive: false });
  fs.savepoint();
  await fs.file("docs/README").write("new");
  expect([fs.simulate.dump(), fs.changes()]).toEqual([
    { "Docs/Readme": "new" },
    [{ path: "/Docs/Readme", kind: "modified" }],
  ]);
});

it("refuses a move to another instance", async () => {
  await failsWith(
    memoryFileSystem({ files: { a: "1" } })
      .file("a")
      .moveTo(memoryFileSystem().file("b")),
    "invalid-argument",
  );
});

it("waits out latency on its clock", async () => {
  const clock = manualClock();
  const fs = memoryFileSystem({ files: { a: "1" }, clock });
  fs.simulate.latency(50);
  let text: string | undefined;
  const read = fs
    .file("a")
    .readText()
    .then((value) => (text = value));
  await clock.advance(49);
  expect(text).toBeUndefined();
  await clock.advance(1);
  expect(await read).toBe("1");
});

describe("faults", () => {
  it("strike by method and path, once for each call", async () => {
    const fs = memoryFileSystem({ files: { a: "old" } });
    fs.savepoint();
    fs.simulate.failure({ on: "write", key: "a", code: "full", times: 2 });
    await fs.file("b").write("1");
    expect(await fs.file("a").readText()).toBe("old");
    await failsWith(fs.file("a").write("new"), "full");
    await failsWith(fs.file("a").write("new"), "full");
    expect(fs.changes()).toEqual([{ path: "/b", kind: "created" }]);
    await fs.file("a").write("new");
    fs.simulate.failure({ on: "exists", code: "unavailable" });
    await failsWith(fs.file("a").exists(), "unavailable");
  });

  it("can lose a reply, and the change is recorded all the same", async () => {
    const fs = memoryFileSystem({ files: { a: "old" } });
    fs.savepoint();
    fs.simulate.failure({ code: "timeout", afterApplying: true });
    await expect(fs.file("a").write("new")).rejects.toMatchObject({ code: "timeout", outcomeUnknown: true });
    expect([fs.simulate.dump(), fs.changes()]).toEqual([{ a: "new" }, [{ path: "/a", kind: "modified" }]]);
    await fs.revert();
    expect(fs.simulate.dump()).toEqual({ a: "old" });
  });

  it("leave the savepoint when revert fails midway, with what it had spared", async () => {
    const fs = memoryFileSystem({ files: { a: "old", b: "old", c: "old" } });
    fs.savepoint();
    for (const name of ["a", "b", "c"]) await fs.file(name).write("new");
    await fs.connect().file("c").write("theirs");
    fs.simulate.failure({ on: "revert", key: "/a", code: "unavailable" });
    await failsWith(fs.revert(), "unavailable");
    expect(fs.changes()).toEqual([{ path: "/a", kind: "modified" }]);
    await fs.file("d").write("still recorded");
    await expect(fs.revert()).rejects.toThrow(/"\/c"/);
    expect(fs.simulate.dump()).toEqual({ a: "old", b: "old", c: "theirs" });
  });

  it("let a second revert, called before the first has failed, finish its work", async () => {
    const fs = memoryFileSystem({ files: { a: "old" } });
    fs.savepoint();
    await fs.file("a").write("new");
    fs.simulate.failure({ on: "revert", code: "unavailable" });
    const results = await Promise.allSettled([fs.revert(), fs.file("b").write("between"), fs.revert()]);
    expect(results.map(({ status }) => status)).toEqual(["rejected", "fulfilled", "fulfilled"]);
    expect(fs.simulate.dump()).toEqual({ a: "old" });
  });

  it("let a failed close be repeated", async () => {
    const fs = memoryFileSystem({ files: { a: "old" } });
    fs.savepoint();
    await fs.file("a").delete();
    fs.simulate.failure({ on: "revert", code: "unavailable" });
    await failsWith(fs.close(), "unavailable");
    await fs.close();
    expect(fs.simulate.dump()).toEqual({ a: "old" });
  });

  it("are told when a transaction cannot be undone, and revert goes on with it", async () => {
    const fs = memoryFileSystem({ files: { a: "old" } });
    const cause = new Error("The work failed.");
    fs.simulate.failure({ on: "revert", code: "unavailable" });
    const failed = fs.transaction(async (view) => {
      await view.file("a").write("new");
      throw cause;
    });
    await expect(failed).rejects.toMatchObject({ code: "unavailable", outcomeUnknown: true, cause });
    await fs.revert();
    expect(fs.simulate.dump()).toEqual({ a: "old" });
  });

  it("do not undo a commit that could not clear its undo data away", async () => {
    const fs = memoryFileSystem({ files: { a: "old" } });
    fs.savepoint();
    await fs.file("a").write("new");
    fs.simulate.failure({ on: "commit", code: "unavailable" });
    await failsWith(fs.commit(), "unavailable");
    await fs.close();
    expect(fs.simulate.dump()).toEqual({ a: "new" });
  });
});
