import { expectEqual, expectFailure, expectThat } from "../checks/expect.js";
import { utf8 } from "../storage/samples.js";
import type { FileSystemRules } from "./fixture.js";

const text = " ée\u0301€😀\r\nsecond\rthird\ufeff\n";

function utf16(source: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(source.length * 2));
  for (let i = 0; i < source.length; i++) view.setUint16(i * 2, source.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

export const textRules: FileSystemRules = [
  {
    id: "text/marks",
    title: "UTF-8 with or without a byte-order mark, and UTF-16 with one, give the same text, line ends untouched",
    async check({ fileSystem: fs }) {
      const marked = `\ufeff${text}`;
      const forms = { plain: utf8(text), utf8: utf8(marked), le: utf16(marked, true), be: utf16(marked, false) };
      for (const [name, bytes] of Object.entries(forms)) {
        await fs.file(name).write(bytes);
        expectEqual(await fs.file(name).readText(), text, name);
      }
      expectEqual(await fs.file("utf8").readBytes(), forms.utf8, "the bytes of a marked file");
      for (const rest of ["", "\ufeffa"]) {
        await fs.file("plain").write(utf8(`\ufeff${rest}`));
        expectEqual(await fs.file("plain").readText(), rest, "what follows the first mark");
      }
      await fs.file("zeros").write("one\0two\0");
      expectEqual(await fs.file("zeros").readText(), "one\0two\0");
    },
  },
  {
    id: "text/long",
    title: "A long text is decoded whole, and checked to its end",
    async check({ fileSystem: fs }) {
      const long = "€".repeat(50_000);
      await fs.file("a").write(long);
      expectEqual(await fs.file("a").readText(), long);
      await fs.file("a").write(utf8(`${long}!`).fill(0xff, -1));
      await expectFailure(() => fs.file("a").readText(), "corrupt");
    },
  },
  {
    id: "text/undecodable",
    title: "Other bytes are corrupt, with a message that names the encoding option",
    async check({ fileSystem: fs }) {
      for (const [name, bytes] of Object.entries({
        "latin-1": Uint8Array.of(0x63, 0x61, 0x66, 0xe9, 0x21),
        "cut-utf-8": utf8("a€").subarray(0, 3),
        "cut-utf-16": utf16("\ufeffab", true).subarray(0, 5),
        "unmarked-utf-16": utf16("plain words", true),
        "utf-32": Uint8Array.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0),
      })) {
        await fs.file(name).write(bytes);
        const { message } = await expectFailure(() => fs.file(name).readText(), "corrupt");
        expectThat(message.includes("encoding"), "a message that names the encoding option", message);
      }
    },
  },
  {
    id: "text/encoding",
    title: "The encoding option decodes a file that has no byte-order mark",
    async check({ fileSystem: fs }) {
      const file = fs.file("a");
      await file.write(Uint8Array.of(0x93, 0xe9, 0x80, 0x94));
      expectEqual(await file.readText({ encoding: "windows-1252" }), "“é€”");
      await expectFailure(() => file.readText({ encoding: "utf-8" }), "corrupt");
      await expectFailure(() => file.readText({ encoding: "no-such-encoding" }), "invalid-argument");
      await file.write(utf16(text, false));
      expectEqual(await file.readText({ encoding: "utf-16be" }), text);
      await file.write(`\ufeff${text}`);
      expectEqual(await file.readText({ encoding: "windows-1252" }), text, "a marked file, whatever the option says");
    },
  },
];
