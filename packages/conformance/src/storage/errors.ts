import type { BodySource, CallOptions } from "@portwise/ports";
import { expectFailure, expectThat } from "../checks/expect.js";
import { everyCall } from "./calls.js";
import type { StorageRules } from "./fixture.js";
import { expectKeys, expectStored, putEach } from "./inspect.js";
import { inChunks, utf8, webStream } from "./samples.js";

async function* yielding(chunk: unknown): AsyncGenerator {
  yield utf8("a good start");
  yield chunk;
}

export const errorRules: StorageRules = [
  {
    id: "errors/invalid-body",
    title: "What is no body is invalid-argument, and is never turned into one",
    async check({ storage }) {
      await storage.put("a", "old");
      const locked = webStream(inChunks(utf8("x"), 1));
      locked.getReader();
      const bodies = (): unknown[] => [
        undefined,
        null,
        3,
        Number.NaN,
        true,
        { a: 1 },
        [1, 2],
        () => "x",
        new Date(0),
        new Uint16Array(2),
        "lone \ud800",
        locked,
        ...["text", 3, null].map(yielding),
      ];
      for (const key of ["a", "b"]) {
        for (const body of bodies())
          await expectFailure(() => storage.put(key, body as BodySource), "invalid-argument");
      }
      await expectStored(storage, "a", "old");
      await expectKeys(storage, ["a"]);
    },
  },
  {
    id: "errors/invalid-options",
    title: "Options that are no object, or a signal that is no AbortSignal, are invalid-argument in every call",
    async check({ storage }) {
      await putEach(storage, ["a", "b"]);
      for (const options of ["text/plain", 1, { signal: "soon" }, { signal: new AbortController() }]) {
        for (const [name, call] of everyCall(storage, options as CallOptions))
          await expectFailure(call, "invalid-argument", name);
      }
      await expectStored(storage, "a", "a");
      await expectStored(storage, "b", "b");
    },
  },
  {
    id: "errors/name-the-key",
    title: "A failure is an Error that names the key, and a refusal leaves no doubt about the outcome",
    async check({ storage }) {
      await storage.put("taken-key", "old");
      const failures = {
        "taken-key": await expectFailure(storage.put("taken-key", "new", { ifAbsent: true }), "conflict"),
        "missing-key": await expectFailure(storage.copy("missing-key", "b"), "not-found"),
        "bad//key": await expectFailure(storage.put("bad//key", "new"), "invalid-argument"),
      };
      for (const [key, error] of Object.entries(failures)) {
        expectThat(
          error.message.includes(key) && typeof error.stack === "string",
          `an Error whose message names ${key}`,
          error,
        );
        expectThat(error.outcomeUnknown === false, "outcomeUnknown is false", error);
      }
    },
  },
];
