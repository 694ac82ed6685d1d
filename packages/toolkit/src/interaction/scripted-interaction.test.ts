import { memoryFileSystem } from "@portwise/adapter-memory";
import { describe, expect, it } from "vitest";
import { scriptedInteraction } from "./index.js";

const choices = [
  "ham",
  { value: "a,b", label: "Both" },
  { value: "x1", label: "Twin" },
  { value: "x2", label: "twin" },
];
const ask = (ui, kind) => ui[kind]({ id: "q", message: "Q?", choices });

// The format is permanent: each of these must keep its meaning.
it.each([
  ["text", "  q\t=  Ada Lovelace \u00a0", "Ada Lovelace"],
  ["text", "q=a=b==", "a=b=="],
  ["text", "q = #ff0000", "#ff0000"],
  ["text", "q = https://example.test/#top", "https://example.test/#top"],
  ["text", "q = C:\\new\\table", "C:\\new\\table"],
  ["text", "q = 5\" nail, O'Neil", "5\" nail, O'Neil"],
  ["text", 'q = " a # ""b"" " # why', ' a # "b" '],
  ["text", "\ufeff# a comment\r\r\n\rq =", ""],
  ["confirm", "q = Yes", true],
  ["confirm", "q = y", true],
  ["confirm", "q = FALSE", false],
  ["confirm", "q = yes  # always", true],
  ["choose", "q = HAM", "ham"],
  ["choose", "q = ham # or eggs", "ham"],
  ["chooseMany", "q = ham # or both, x1", ["ham"]],
  ["chooseMany", "q = <none> # for now", []],
  ["choose", "q = a,b", "a,b"],
  ["chooseMany", 'q = "a,b" , ham,', ["ham", "a,b"]],
  ["chooseMany", "q = both, ham, ham", ["ham", "a,b"]],
  ["chooseMany", "q = <None>", []],
])("reads %s from %j", async (kind, script, expected) => {
  const ui = scriptedInteraction({ script });
  expect(await ask(ui, kind)).toEqual(expected);
  await ui.close();
});

it.each([
  ["secret", "q = hush # mine", "may start a comment"],
  ["secret", "q = 'hush'", "straight double quotes"],
  ["secret", "q = “hush”", "straight double quotes"],
  ["secret", "q = <hush>", "brackets"],
  ["secret", 'q = "hush', "does not close"],
  ["secret", 'q = "hush" hush', "after a closing quote"],
  ["secret", "q: hush", "id = answer"],
  ["secret", "q = hush\ufffd", "lost in decoding"],
  ["secret", "q\0 \0=\0", "UTF-16"],
  ["secret", "q = hush\u001b", "one line of plain text"],
  ["confirm", "q = maybe", "Write yes or no"],
  ["choose", "q = egg", 'Write one of "ham"'],
  ["choose", "q = TWIN", "fits several"],
  ["choose", "q =", "Pick one"],
])("refuses %s from %j, naming the question and the line", async (kind, line, cure) => {
  const ui = scriptedInteraction({ script: `# answers\r\n\r\n${line}\r\nlater = unused` });
  const { code, message } = await ask(ui, kind).catch((error) => error);
  expect(code).toBe("invalid-argument");
  expect(message).toContain(`${kind} "q" failed. Line 3 of the script`);
  expect(message).toContain(cure);
  expect(message).not.toContain("hush");
  await ui.close();
});

it.each([
  ["q =", "Soup"],
  ['q = ""', "Untitled"],
  ["q = Stew", "Stew"],
])("reads %j for a text with an initial value and a default", async (script, expected) => {
  const log = [];
  const ui = scriptedInteraction({ script, output: (text) => log.push(text) });
  expect(await ui.text({ id: "q", message: "Q?", initial: "Soup", default: "Untitled" })).toBe(expected);
  expect(log).toEqual(["Q?", `> ${expected}`]);
});

it("finds a label whose spaces, apostrophe and accents an editor has changed", async () => {
  const ui = scriptedInteraction({ script: "q = Zoe\u0308’s\u00a0 soup" });
  expect(await ui.choose({ id: "q", message: "Q?", choices: [{ value: "1", label: "Zoë's soup" }] })).toBe("1");
});

it("takes no # for a comment where a choice has one", async () => {
  const ui = scriptedInteraction({ script: "q = Room #2\nq = <cancel> # enough" });
  const question = { id: "q", message: "Q?", choices: ["Room", "Room #2"] };
  await expect(ui.choose(question)).rejects.toThrow("may start a comment");
  await expect(ui.choose(question)).rejects.toMatchObject({ code: "cancelled" });
});

describe.each(["throws", "rejects"])("an output that %s", (how) => {
  const error = new Error("the log is full");
  function failingAt(line: number) {
    let lines = 0;
    const output = () => {
      if (++lines !== line) return undefined;
      if (how === "throws") throw error;
      return Promise.reject(error);
    };
    return scriptedInteraction({ script: "q =", output });
  }

  it("fails the call with its own error, at whichever line", async () => {
    for (const line of [1, 2]) {
      for (const kind of ["text", "secret", "confirm", "choose", "chooseMany"]) {
        await expect(ask(failingAt(line), kind)).rejects.toBe(error);
      }
      await expect(failingAt(line).progress("Work", () => {})).rejects.toBe(error);
    }
    await expect(failingAt(1).tell("Told")).rejects.toBe(error);
  });

  it("does not hide the work's error, and is not lost when the port closes during the work", async () => {
    await expect(failingAt(2).progress("Work", () => Promise.reject("its own"))).rejects.toBe("its own");
    const ui = failingAt(2);
    await expect(ui.progress("Work", () => ui.close().catch(() => {}))).rejects.toBe(error);
  });
});

it("names a missing answer, a near miss, and a loop that ran out", async () => {
  await expect(ask(scriptedInteraction({ script: "\nQ = a" }), "text")).rejects.toThrow('Line 2 has "Q"');
  const ui = scriptedInteraction({ script: "q = a\nq = b" });
  expect([await ask(ui, "text"), await ask(ui, "text")]).toEqual(["a", "b"]);
  await expect(ask(ui, "text")).rejects.toThrow("line 2 of the script was its last answer");
});

it("names unused answers on close, unless they are allowed", async () => {
  const script = "q = a\ntoken = hush\nq = b";
  const ui = scriptedInteraction({ script });
  await ask(ui, "text");
  await expect(ui.close()).rejects.toThrow('never asked for: "token" on line 2, "q" on line 3. Correct');
  await scriptedInteraction({ script, allowUnused: true }).close();
});

it.each([
  [Buffer.from("\ufeffq = Zoë\r\n"), undefined],
  [Buffer.from("\ufeffq = Zoë\r\n", "utf16le"), undefined],
  [Buffer.from("\ufeffq = Zoë\r\n", "utf16le").swap16(), undefined],
  [Buffer.from("q = Zoë", "latin1"), "windows-1252"],
])("decodes file %#", async (bytes, encoding) => {
  const script = memoryFileSystem().file("answers.txt");
  await script.write(bytes);
  expect(await ask(scriptedInteraction({ script, encoding }), "text")).toBe("Zoë");
});
