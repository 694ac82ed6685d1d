import { expect, it } from "vitest";
import { collect, forEach, nextTurn } from "./collect.js";

it("collect ends an endless listing", async () => {
  async function* upTo(end: number) {
    for (let i = 0; i < end; i++) yield i;
  }
  expect(await collect(upTo(3), 3)).toEqual([0, 1, 2]);
  await expect(collect(upTo(Infinity), 3)).rejects.toThrow("a listing that ends");
});

it("forEach starts nothing after a failure, and waits for what is running", async () => {
  const finished: number[] = [];
  const work = async (item: number) => {
    if (item === 0) throw new Error("First.");
    await nextTurn();
    finished.push(item);
  };
  await expect(forEach([0, 1, 2, 3], work, 2)).rejects.toThrow("First.");
  expect(finished).toEqual([1]);
});
