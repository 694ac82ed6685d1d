import { expect, test } from "vitest";
import { race, type Side } from "./race.js";
import { lister, spreadKeys, workload } from "./workload.js";

test("sides take turns in a rotating order, and are rated by their own time", async () => {
  let time = 0;
  const slices: string[] = [];
  const side = (name: string, ms: number): Side => ({
    name,
    step: async () => (time += ms),
    verify: async () => {
      time += 1000;
      slices.push(name);
    },
  });
  const rates = await race([side("a", 1), side("b", 2), side("c", 4)], 2, { rounds: 3, sliceMs: 40, now: () => time });
  expect(slices.slice(-9).join("")).toBe("abcbcacab");
  expect(rates.map(({ samples }) => samples)).toEqual([1000, 500, 250].map((rate) => [rate, rate, rate]));
});

test("a side that skips writes is found out", async () => {
  const map = new Map<string, Uint8Array>();
  const { put, get } = await workload(
    {
      name: "lazy",
      put: async (key, bytes) => map.has(key) || map.set(key, bytes.slice()),
      get: async (key) => map.get(key),
      bytesOf: (found) => found,
    },
    spreadKeys(4),
  );
  await get.step(0);
  await put.step(0);
  await expect(put.verify?.()).rejects.toThrow("lazy did not give back the last value");
});

test("a side that lists too little is found out", async () => {
  await expect(lister("short", 1000, async () => 99).step(0)).rejects.toThrow("short listed 99 keys");
});
