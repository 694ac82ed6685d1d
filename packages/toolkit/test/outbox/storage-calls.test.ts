import { expect, it } from "vitest";
import { note, world } from "./world.js";

it("makes one read and four writes for a message", async () => {
  const { open, storage, sentIds } = world();
  const calls: string[] = [];
  const counting = { ...storage };
  for (const name of ["get", "put", "delete"]) {
    counting[name] = (key, ...rest) => (calls.push(`${name} ${key.split("/")[0]}`), storage[name](key, ...rest));
  }
  const box = open({ storage: counting });
  await box.flush();
  calls.length = 0;
  await Promise.all(["a", "b", "c"].map((id) => box.notify(note(id))));
  await box.drain();
  expect(sentIds()).toEqual(["a", "b", "c"]);
  const each = ["put new", "get seen", "put seen", "put new", "delete new"];
  expect(calls.sort()).toEqual([...each, ...each, ...each].sort());
});

it("delivers no more than its concurrency while its deletes hang, and hands on what it leased meanwhile", async () => {
  const { open, storage, keys, clock, sentIds } = world();
  const ids = ["a", "b", "c", "d", "e", "f"];
  const filling = open();
  await Promise.all([...ids.map((id) => filling.notify(note(id))), filling.close()]);
  const firstTwo = (await keys("new/")).slice(0, 2);
  const hanging = {
    ...storage,
    delete: (key) => (firstTwo.includes(key) ? new Promise(() => {}) : storage.delete(key)),
  };
  open({ storage: hanging, concurrency: 2 });
  await clock.advance(15_000);
  expect(sentIds()).toEqual(["a", "b"]);
  await open().flush();
  expect(sentIds().sort()).toEqual(ids);
});
