import { forEach } from "../checks/collect.js";
import { expectEqual, expectThat } from "../checks/expect.js";
import { show } from "../checks/show.js";
import { noise, utf8 } from "../storage/samples.js";
import { aMinute, download, expectAccepted, type SignedUrlsRules, send, uploadOf } from "./fixture.js";

const fileNames = [
  "report 2026.pdf",
  'a"; filename="b.exe',
  "a\r\nx-injected: 1",
  "back\\slash\\",
  "100%25 + more & (it's) *.txt",
  "r\u00e9sum\u00e9 \u5c65\u6b74\u66f8 \u{1f600}.pdf",
  "\u{1f600}".repeat(255),
];

const attachment =
  /^attachment; *filename=(?:"((?:[ !#-[\]-~]|\\[ -~])*)"|([\w.-]+))(?:; *filename\*=UTF-8''([\w!#$%&+.^`|~-]+))?$/i;

/** The name that a browser would take from the header, or `undefined` if the header says anything else too. */
function fileNameIn(header: string | null): string | undefined {
  const [, quoted, token, encoded] = attachment.exec(header ?? "") ?? [];
  return encoded ? decodeURIComponent(encoded) : (quoted?.replace(/\\(.)/g, "$1") ?? token);
}

export const downloadRules: SignedUrlsRules = [
  {
    id: "download/object",
    title: "A download gives the object's bytes, type and length",
    async check(fixture) {
      const bytes = noise(70_001);
      await fixture.storage.put("photos/a.png", bytes, { contentType: "image/png" });
      const reply = await download(fixture, "photos/a.png");
      expectEqual(reply.bytes, bytes, "the body");
      expectEqual(reply.headers.get("content-type"), "image/png", "Content-Type");
      expectEqual(reply.headers.get("content-length"), "70001", "Content-Length");
    },
  },
  {
    id: "download/current",
    title: "A URL can be made for a missing key, and gives 404 or whatever the key holds when it is used",
    async check(fixture) {
      const url = await fixture.signedUrls.download("a", aMinute);
      expectEqual((await send(fixture, url)).status, 404, "the status while the key is missing");
      for (const text of ["first", "second"]) {
        await fixture.storage.put("a", text);
        expectEqual((await send(fixture, url)).bytes, utf8(text), "the body");
      }
    },
  },
  {
    id: "download/ranges",
    title: "A range gives 206 and just those bytes, and one past the end gives 416",
    async check(fixture) {
      const bytes = noise(1000);
      await fixture.storage.put("video", bytes);
      const url = await fixture.signedUrls.download("video", aMinute);
      const ranges = { "10-19": [10, 19], "990-": [990, 999], "-5": [995, 999], "900-5000": [900, 999] } as const;
      await forEach(Object.entries(ranges), async ([range, [first, last]]) => {
        const reply = await send(fixture, url, { headers: { range: `bytes=${range}` } });
        expectEqual(
          [reply.status, reply.headers.get("content-range"), reply.bytes],
          [206, `bytes ${first}-${last}/1000`, bytes.slice(first, last + 1)],
          `the status, Content-Range and body for bytes=${range}`,
        );
      });
      const past = await send(fixture, url, { headers: { range: "bytes=1000-" } });
      expectEqual(past.status, 416, "the status for bytes=1000-");
    },
  },
  {
    id: "download/conditions",
    title: "The ETag gives 304 until the object changes, and then fails If-Match",
    async check(fixture) {
      await fixture.storage.put("a", "old");
      const url = await fixture.signedUrls.download("a", aMinute);
      const etag = (await send(fixture, url)).headers.get("etag");
      expectThat(etag, "an ETag", etag);
      const statusWith = async (name: string): Promise<number> =>
        (await send(fixture, url, { headers: { [name]: etag } })).status;
      expectEqual(await statusWith("if-none-match"), 304, "If-None-Match on the same object");
      await fixture.storage.put("a", "new");
      expectEqual(await statusWith("if-none-match"), 200, "If-None-Match on a changed object");
      expectEqual(await statusWith("if-match"), 412, "If-Match on a changed object");
    },
  },
  {
    id: "download/upload-is-no-page",
    title: "Whatever type was uploaded, it comes back as an attachment, and never as a page",
    async check(fixture) {
      const page = "<script>1</script>";
      const types = ["text/html", "image/svg+xml", "application/xhtml+xml", "image/png; a=b, text/html"];
      await forEach(types.entries(), async ([index, type]) => {
        await expectAccepted(fixture, await uploadOf(fixture, `page-${index}`, page.length, type), page);
        const header = (await download(fixture, `page-${index}`)).headers.get("content-disposition");
        expectThat(/^attachment(?:;|$)/.test(header ?? ""), `Content-Disposition: attachment for ${type}`, header);
      });
    },
  },
  {
    id: "download/attachment",
    title: "An object that the application wrote comes as an attachment too",
    async check(fixture) {
      await fixture.storage.put("a", "<script>1</script>", { contentType: "text/html" });
      const header = (await download(fixture, "a")).headers.get("content-disposition");
      expectThat(/^attachment(?:;|$)/.test(header ?? ""), "Content-Disposition: attachment", header);
    },
  },
  {
    id: "download/private",
    title: "No shared cache may keep a download, so none serves it after the URL has expired",
    async check(fixture) {
      await fixture.storage.put("a", "hello");
      const header = (await download(fixture, "a")).headers.get("cache-control");
      expectThat(/\b(?:private|no-store)\b/i.test(header ?? ""), "Cache-Control: private or no-store", header);
    },
  },
  {
    id: "download/file-name",
    title: "A file name arrives whole, and stays text in its header whatever it holds",
    async check(fixture) {
      await fixture.storage.put("a", "hello");
      await forEach(fileNames, async (name) => {
        const { headers } = await download(fixture, "a", name);
        const header = headers.get("content-disposition");
        expectEqual(fileNameIn(header), name, `the name in ${show(header)}`);
        expectEqual(headers.get("x-injected"), null, "a header that the name spells out");
      });
    },
  },
];
