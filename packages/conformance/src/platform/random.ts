import { expectEqual, expectThat, expectThrow } from "../checks/expect.js";
import type { PlatformRules } from "./fixture.js";

// Every bound here is so wide that a fair source breaks it less than once in 10^12 runs.
export const randomRules: PlatformRules = [
  {
    id: "random/lengths",
    title: "randomBytes gives as many bytes as asked, in a buffer of their own",
    check({ platform }) {
      const first = platform.randomBytes(32);
      const copy = first.slice();
      for (const length of [0, 1, 3, 32, 65_535, 65_536, 65_537]) {
        const bytes = platform.randomBytes(length);
        expectThat(bytes instanceof Uint8Array, "a Uint8Array", bytes);
        expectEqual([bytes.length, bytes.buffer.byteLength], [length, length], "its length, and its buffer's");
      }
      expectEqual(first, copy, "earlier bytes, after later calls");
    },
  },
  {
    id: "random/spread",
    title: "Random bytes take every value evenly and do not repeat, past 65,536 and from call to call",
    check({ platform }) {
      const counts = new Uint32Array(256);
      const blocks = new Set<string>();
      const length = 2 * 65_536 + 4096;
      for (const bytes of [platform.randomBytes(length), platform.randomBytes(length)]) {
        for (const byte of bytes) counts[byte] = (counts[byte] as number) + 1;
        for (let start = 0; start < length; start += 64) blocks.add(bytes.subarray(start, start + 16).join());
      }
      expectEqual(blocks.size, length / 32, "how many sampled blocks differ");
      const range = [Math.min(...counts), Math.max(...counts)] as const;
      expectThat(range[0] > 750 && range[1] < 1400, "each value about 1,056 times", range);
      const lastBytes = new Set(Array.from({ length: 64 }, () => platform.randomBytes(7)[6]));
      expectThat(lastBytes.size > 16, "the last of seven bytes to vary", lastBytes);
    },
  },
  {
    id: "random/uuids",
    title: "UUIDs are of version 4, in lower case, and random in every other place",
    check({ platform }) {
      const uuids = Array.from({ length: 800 }, () => platform.randomUuid());
      for (const uuid of uuids) {
        expectThat(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/.test(uuid), "a v4 UUID", uuid);
      }
      expectEqual(new Set(uuids).size, uuids.length, "how many differ");
      const shape = "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".split("");
      const digits = shape.map((_, place) => new Set(uuids.map((uuid) => uuid[place])).size);
      const expected = shape.map((mark) => ({ x: 16, y: 4 })[mark] ?? 1);
      expectEqual(digits, expected, "how many digits were seen in each place");
    },
  },
  {
    id: "random/refusals",
    title: "A length that is not a whole number is invalid-argument, and one over 2^30 too-large",
    check({ platform }) {
      for (const length of [-1, 1.5, NaN, Infinity, "8", undefined, null]) {
        expectThrow(() => platform.randomBytes(length as number), "invalid-argument");
      }
      expectThrow(() => platform.randomBytes(2 ** 30 + 1), "too-large");
    },
  },
];
