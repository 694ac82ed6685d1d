import { expectEqual, expectThat } from "../checks/expect.js";
import { type HttpRule, inBrowser, later, randomBytes, utf8, witness } from "./exchanges.js";

export const requestRules: readonly HttpRule[] = [
  {
    id: "requests/methods",
    title: "Each method arrives once, as sent, and GET is the default",
    async check(fixture) {
      const server = await witness(fixture);
      const methods = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "post"];
      await (await fixture.http.fetch(server.origin)).text();
      for (const method of methods) await (await fixture.http.fetch(server.origin, { method })).text();
      const arrived = server.received.map(({ method }) => method);
      expectEqual(arrived, ["GET", ...methods.map((method) => method.toUpperCase())], "the methods that arrived");
    },
  },
  {
    id: "requests/patch-case",
    title: "A patch in small letters arrives as PATCH, with its body",
    async check(fixture) {
      const { origin, last } = await witness(fixture);
      for (const method of ["patch", "Patch"]) {
        const response = await fixture.http.fetch(origin, { method, body: method });
        expectEqual(await response.text(), "ok", `the answer to ${method}`);
        expectEqual([last().method, last().text], ["PATCH", method], "the method and body that arrived");
      }
    },
  },
  {
    id: "requests/url",
    title: "The path and query arrive as the URL standard writes them, without the fragment",
    async check(fixture) {
      const { origin, last } = await witness(fixture);
      for (const [sent, arrives] of [
        ["", "/"],
        ["/A/b/?z=1&a=2&z=&q=x+y%26", "/A/b/?z=1&a=2&z=&q=x+y%26"],
        ["/a%2Fb//c", "/a%2Fb//c"],
        ["/é ü?é=ü", "/%C3%A9%20%C3%BC?%C3%A9=%C3%BC"],
        ["/a/../b/./c#part", "/b/c"],
      ]) {
        for (const input of [origin + sent, new URL(origin + sent), new Request(origin + sent)]) {
          const response = await fixture.http.fetch(input);
          await response.text();
          expectEqual(last().url, origin + arrives, "the URL that arrived");
          expectEqual([response.url, response.redirected], [origin + arrives, false], "url and redirected");
        }
      }
    },
  },
  {
    id: "requests/headers",
    title: "Headers arrive in whichever form they are given, repeated ones joined",
    async check(fixture) {
      const { origin, last } = await witness(fixture);
      const pairs: [string, string][] = [
        ["X-Many", "1"],
        ["x-many", "2"],
        ["x-empty", ""],
        ["accept", "text/csv"],
      ];
      for (const headers of [pairs, new Headers(pairs), { "X-Many": "1, 2", "x-empty": "", Accept: "text/csv" }]) {
        await (await fixture.http.fetch(origin, { headers })).text();
        const arrived = ["x-many", "x-empty", "accept"].map((name) => last().headers.get(name));
        expectEqual(arrived, ["1, 2", "", "text/csv"], "the headers that arrived");
      }
      await (await fixture.http.fetch(origin)).text();
      expectEqual(last().headers.get("x-many"), null, "an earlier call's header");
    },
  },
  {
    id: "requests/bodies",
    title: "Every kind of body arrives exactly, with its content type and length",
    async check(fixture, { random }) {
      const { origin, last } = await witness(fixture);
      const bytes = randomBytes(200_000, random);
      const bodies: [BodyInit, Uint8Array, string | undefined][] = [
        ["é😀\r\n", utf8("é😀\r\n"), "text/plain"],
        [bytes, bytes, undefined],
        [bytes.subarray(3, 9), bytes.slice(3, 9), undefined],
        [bytes.slice(0, 256).buffer, bytes.slice(0, 256), undefined],
        [new Blob(["a,b"], { type: "text/csv" }), utf8("a,b"), "text/csv"],
        [new URLSearchParams({ q: "a b&c" }), utf8("q=a+b%26c"), "application/x-www-form-urlencoded"],
      ];
      for (const [index, [body, expected, type]] of bodies.entries()) {
        const method = ["POST", "PUT", "PATCH", "DELETE"][index % 4];
        await (await fixture.http.fetch(origin, { method, body })).text();
        expectEqual(last().bytes, expected, `the body of a ${method}`);
        if (!inBrowser()) expectEqual(last().headers.get("content-length"), String(expected.length), "Content-Length");
        if (type) expectEqual(last().headers.get("content-type")?.split(";")[0], type, "Content-Type");
      }
      const headers = { "content-type": "application/json" };
      await (await fixture.http.fetch(origin, { method: "POST", body: "{}", headers })).text();
      expectEqual(last().headers.get("content-type"), "application/json", "the caller's own Content-Type");
    },
  },
  {
    id: "requests/form-data",
    title: "FormData arrives as a multipart body that matches its boundary, also after a 307",
    async check(fixture) {
      const { origin, last } = await witness(fixture);
      const body = new FormData();
      body.set("name", "é");
      body.set("file", new Blob(["content"]), "a.txt");
      for (const url of [origin, `${origin}/?status=307&to=/again`]) {
        await (await fixture.http.fetch(url, { method: "POST", body })).text();
        const headers = { "content-type": last().headers.get("content-type") ?? "" };
        const form = await new Response(last().bytes, { headers }).formData();
        const file = form.get("file") as File;
        expectEqual([form.get("name"), file.name, await file.text()], ["é", "a.txt", "content"], "the form");
      }
    },
  },
  {
    id: "requests/request-object",
    title: "A Request is sent whole, and options override its parts",
    async check(fixture) {
      const { origin, last } = await witness(fixture);
      const make = (): Request => new Request(origin, { method: "PUT", body: "first", headers: { "x-a": "1" } });
      const arrived = (): unknown[] => [last().method, last().text, last().headers.get("x-a")];
      await (await fixture.http.fetch(make())).text();
      expectEqual(arrived(), ["PUT", "first", "1"], "a Request alone");
      await (await fixture.http.fetch(make(), { method: "POST" })).text();
      expectEqual(arrived(), ["POST", "first", "1"], "a Request with another method");
      await (await fixture.http.fetch(make(), { body: "second", headers: { "x-a": "2" } })).text();
      expectEqual(arrived(), ["PUT", "second", "2"], "a Request with another body and headers");
    },
  },
  {
    id: "requests/captured",
    title: "What is sent is settled by the call, and the caller's objects are left alone",
    async check(fixture) {
      const { origin, last } = await witness(fixture);
      const url = new URL(`${origin}/a`);
      const headers = new Headers({ "x-a": "1" });
      const body = utf8("before");
      const pending = later(fixture.http.fetch(url, { method: "POST", headers, body }));
      url.pathname = "/b";
      headers.set("x-a", "2");
      body.fill(33);
      await (await pending).text();
      expectEqual([last().url, last().headers.get("x-a"), last().text], [`${origin}/a`, "1", "before"], "the request");
      expectEqual([...headers], [["x-a", "2"]], "the caller's Headers");
    },
  },
  {
    id: "requests/detached",
    title: "fetch works apart from its object, as client libraries call it",
    async check(fixture) {
      const { origin } = await witness(fixture);
      const { fetch } = fixture.http;
      expectEqual(await (await fetch(origin)).text(), "ok", "a plain call");
      expectEqual(await (await { fetch }.fetch(origin)).text(), "ok", "a call as another object's method");
    },
  },
  {
    id: "requests/concurrent",
    title: "Calls in flight together do not wait for each other, and each gets its own answer",
    async check(fixture) {
      const waiting: (() => void)[] = [];
      const names = ["a", "b", "c", "d"];
      const origin = await fixture.serve(async (request) => {
        await new Promise<void>((resolve) => {
          if (waiting.push(resolve) === names.length) for (const release of waiting.toReversed()) release();
        });
        return new Response(new URL(request.url).search);
      });
      const answers = await Promise.all(
        names.map(async (name) => (await fixture.http.fetch(`${origin}/?${name}`)).text()),
      );
      expectEqual(answers, ["?a", "?b", "?c", "?d"], "the answers");
    },
  },
  {
    id: "requests/origins",
    title: "Each origin gets only its own requests",
    async check(fixture) {
      const headers = { "cache-control": "max-age=600" };
      const one = await fixture.serve(() => new Response("one", { headers }));
      const two = await fixture.serve(() => new Response("two", { headers }));
      expectEqual(await (await fixture.http.fetch(`${one}/a`)).text(), "one");
      expectEqual(await (await fixture.http.fetch(`${two}/a`)).text(), "two");
      expectEqual(await (await fixture.http.fetch(`${one}/${two}/a?${two}`)).text(), "one");
    },
  },
  {
    id: "requests/no-cookie-jar",
    title: "A cookie that a server sets is not sent back unasked",
    async check(fixture) {
      const server = await witness(fixture, () => new Response("", { headers: { "set-cookie": "session=1" } }));
      for (const path of ["/a", "/b"]) await (await fixture.http.fetch(server.origin + path)).text();
      expectEqual(server.last().headers.get("cookie"), null, "the Cookie header");
    },
  },
  {
    id: "requests/data-url",
    title: "A data: URL gives its content",
    async check({ http }) {
      const response = await http.fetch("data:text/plain;base64,aGk=");
      expectThat(response.ok, "a response that is ok", response.status);
      expectEqual(await response.text(), "hi");
    },
  },
];
