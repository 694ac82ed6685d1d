import { createHmac } from "node:crypto";
import { manualClock, memoryStorage } from "@portwise/adapter-memory";
import { describe, expect, it } from "vitest";
import { type SignedUrlsOptions, signedUrls } from "./signed-urls.js";

const [oldSecret, newSecret] = ["the old secret of the tests", "the new secret of the tests"];
const baseUrl = "https://app.example/files";
const aMinute = { expiresInMs: 60_000 };

async function world() {
  const storage = memoryStorage();
  await storage.put("a", "old");
  const clock = manualClock({ start: 1_000_000 });
  const open = (options?: Partial<SignedUrlsOptions>) =>
    signedUrls(storage, { baseUrl, secret: oldSecret, clock, ...options });
  const status = async (url: string, options?: Partial<SignedUrlsOptions>) =>
    (await open(options).handler(new Request(url))).status;
  return { storage, clock, open, status, url: await open().download("a", aMinute) };
}

it("rotates secrets: the first signs, all verify, and one that is dropped ends its URLs", async () => {
  const { open, status, url } = await world();
  const both = { secret: [newSecret, oldSecret] };
  const fresh = await open(both).download("a", aMinute);
  expect([await status(url, both), await status(fresh, both)]).toEqual([200, 200]);
  expect([await status(url, { secret: newSecret }), await status(fresh, { secret: newSecret })]).toEqual([403, 200]);
  expect(await status(fresh, { secret: oldSecret })).toBe(403);
});

it("signs what the docs say, since URLs outlive a deployment", async () => {
  const { url } = await world();
  const signed = `["portwise-signed-url-1","${baseUrl}/","GET","a",[["disposition","attachment"],["expires","1060000"]]]`;
  const signature = createHmac("sha256", oldSecret).update(signed).digest("hex");
  expect(url).toBe(`${baseUrl}/a?expires=1060000&disposition=attachment&signature=${signature}`);
});

it("ends a URL at its very millisecond", async () => {
  const { clock, status, url } = await world();
  await clock.advance(59_999);
  expect(await status(url)).toBe(200);
  await clock.advance(1);
  expect(await status(url)).toBe(403);
});

it("works behind a proxy that changes the host, and a router that takes the mount point off", async () => {
  const { status, url } = await world();
  expect(await status(url.replace("https://app.example", "http://inner.example:3000"))).toBe(200);
  expect(await status(url.replace("/files", ""))).toBe(200);
});

it.each(["/files", "/files/", "/"])("gives paths for the baseUrl %s, which work under any host name", async (path) => {
  const { open, status, storage, url } = await world();
  const urls = open({ baseUrl: path });
  const upload = await urls.upload("b", { ...aMinute, contentType: "text/plain", size: 3 });
  await urls.handler(new Request(`http://localhost:3000${upload.url}`, { ...upload, body: "new" }));
  expect((await storage.get("b"))?.text()).toBe("new");

  const link = await urls.download("a", aMinute);
  expect(link.split("?")[0]).toBe(path === "/" ? "/a" : "/files/a");
  expect(await status(`http://127.0.0.1:3000${link}`, { baseUrl: path })).toBe(200);
  expect([await status(`https://app.example${link}`), await status(url, { baseUrl: path })]).toEqual([403, 403]);
});

it("refuses another handler's URLs, added terms and broken escapes", async () => {
  const { status, url } = await world();
  expect(await status(url.replace("/files", "/avatars"), { baseUrl: "https://app.example/avatars" })).toBe(403);
  for (const wrong of [`${url}&expires=9999999`, `${url}&signature=0`, url.slice(0, -1), url.replace("/a?", "/%ff?")])
    expect(await status(wrong), wrong).toBe(403);
});

describe("an upload that cannot be stored as it was meant", () => {
  async function uploading(more: Record<string, string> = {}) {
    const { storage, open } = await world();
    const { url, method, headers } = await open().upload("a", { ...aMinute, contentType: "text/plain", size: 3 });
    const request = new Request(url, { method, headers: { ...headers, ...more }, body: "new" });
    return { request, send: () => open().handler(request), stored: async () => (await storage.get("a"))?.text() };
  }

  it.each([
    ["if-none-match", "*", 400],
    ["if-match", '"another"', 400],
    ["if-unmodified-since", "Thu, 01 Jan 1970 00:00:00 GMT", 400],
    ["content-range", "bytes 3-5/6", 400],
    ["content-encoding", "gzip", 415],
  ])("is refused for %s, and leaves the old object", async (name, value, status) => {
    const { send, stored } = await uploading({ [name]: value });
    expect([(await send()).status, await stored()]).toEqual([status, "old"]);
  });

  it("rejects with advice if the server has read its body already", async () => {
    const { request, send, stored } = await uploading();
    await request.text();
    await expect(send()).rejects.toMatchObject({
      code: "invalid-argument",
      message: expect.stringContaining("parser"),
    });
    expect(await stored()).toBe("old");
  });
});

describe("an upload with no Content-Length", () => {
  async function streamed(pull: (controller: ReadableStreamDefaultController, count: number) => void) {
    const { storage, open } = await world();
    const { url, ...init } = await open().upload("a", { ...aMinute, contentType: "text/plain", size: 4 });
    let pulls = 0;
    const body = new ReadableStream({ pull: (controller) => pull(controller, pulls++) }, { highWaterMark: 0 });
    const { status } = await open().handler(new Request(url, { ...init, body, duplex: "half" } as RequestInit));
    return { status, pulls, text: (await storage.get("a"))?.text() };
  }
  const twoBytes = () => new TextEncoder().encode("ab");

  it("is stored if it has the signed size", async () => {
    const result = await streamed((body, count) => (count < 2 ? body.enqueue(twoBytes()) : body.close()));
    expect(result).toMatchObject({ status: 200, text: "abab" });
  });

  it("is read no further than the first byte too many", async () => {
    expect(await streamed((body) => body.enqueue(twoBytes()))).toEqual({ status: 403, pulls: 3, text: "old" });
  });

  it("leaves the old object if it ends early or breaks off", async () => {
    const short = await streamed((body, count) => (count < 1 ? body.enqueue(twoBytes()) : body.close()));
    expect(short).toMatchObject({ status: 403, text: "old" });
    const cut = await streamed((body, count) => (count < 2 ? body.enqueue(twoBytes()) : body.error(new Error("Cut."))));
    expect(cut).toMatchObject({ status: 400, text: "old" });
  });
});

it.each([
  { secret: "short" },
  { secret: undefined },
  { secret: [] },
  { secret: [newSecret, ""] },
  { baseUrl: "files" },
  { baseUrl: "//app.example/files" },
  { baseUrl: "/\\app.example/files" },
  { baseUrl: "/.//app.example" },
  { baseUrl: "/files?a=1" },
  { baseUrl: undefined },
  { baseUrl: `${baseUrl}?a=1` },
  { baseUrl: "ftp://app.example" },
  { clock: undefined },
])("refuses the options %j", async (wrong) => {
  const { open } = await world();
  expect(() => open(wrong as never)).toThrow(expect.objectContaining({ code: "invalid-argument" }));
});
