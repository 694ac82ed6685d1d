import { expectFailure } from "../checks/expect.js";
import { show } from "../checks/show.js";
import { aMinute, type SignedUrlsRules } from "./fixture.js";

const sound = { ...aMinute, contentType: "text/plain", size: 1 };

export const argumentRules: SignedUrlsRules = [
  {
    id: "arguments/keys",
    title: "A key that the storage would refuse is invalid-argument",
    async check({ signedUrls, storage }) {
      for (const key of ["", "../a", "a//b", "/a", "a\n", "\ud800", "k".repeat(storage.maxKeyBytes + 1), undefined]) {
        await expectFailure(() => signedUrls.download(key as string, sound), "invalid-argument", show(key));
        await expectFailure(() => signedUrls.upload(key as string, sound), "invalid-argument", show(key));
      }
    },
  },
  {
    id: "arguments/expiry",
    title: "An expiry that is missing, under a second or over seven days is invalid-argument",
    async check({ signedUrls }) {
      const lives = [undefined, 0, 999, -1, Number.NaN, Infinity, 604_800_001, "60000"];
      for (const options of [undefined, ...lives.map((expiresInMs) => ({ ...sound, expiresInMs }))]) {
        await expectFailure(() => signedUrls.download("a", options as never), "invalid-argument", show(options));
        await expectFailure(() => signedUrls.upload("a", options as never), "invalid-argument", show(options));
      }
    },
  },
  {
    id: "arguments/file-name",
    title: "A file name that is empty, over 255 characters or not a string is invalid-argument",
    async check({ signedUrls }) {
      for (const fileName of ["", "n".repeat(256), "\u{1f600}".repeat(256), 7]) {
        const call = () => signedUrls.download("a", { ...aMinute, fileName: fileName as string });
        await expectFailure(call, "invalid-argument", show(fileName));
      }
    },
  },
  {
    id: "arguments/upload",
    title: "An upload needs a valid type and a whole size, and over 5 GiB is too-large",
    async check({ signedUrls }) {
      const types = [undefined, "", "text/plain\r\nx-injected: 1"].map((contentType) => ({ contentType }));
      const sizes = [undefined, -1, 1.5, Number.NaN, Infinity, "1"].map((size) => ({ size }));
      for (const wrong of [...types, ...sizes]) {
        const call = () => signedUrls.upload("a", { ...sound, ...wrong } as never);
        await expectFailure(call, "invalid-argument", show(wrong));
      }
      await signedUrls.upload("a", { ...sound, size: 5 * 1024 ** 3 });
      await expectFailure(() => signedUrls.upload("a", { ...sound, size: 5 * 1024 ** 3 + 1 }), "too-large");
    },
  },
];
