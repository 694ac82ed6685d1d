import { expect, it } from "vitest";
import stored from "./format-1.json" with { type: "json" };
import { all, note, world } from "./world.js";

it("resumes from a store of format 1", async () => {
  const { open, storage, clock, notifier, people, sentIds, errors } = world();
  for (const [key, value] of Object.entries(stored)) await storage.put(key, JSON.stringify(value));
  const box = open();
  await box.notify(note("delivered"));
  await box.flush();
  expect(notifier.sent).toEqual([stored["new/0001893455990000-1-0000000001"].message]);
  await clock.advance(5000);
  expect(sentIds()).toEqual(["waiting", "backing-off"]);
  await clock.advance(16_000);
  expect(await all(box.givenUp())).toMatchObject([{ gaveUpAt: 1893455800100, error: { message: "No such user." } }]);
  people.add("bo");
  await box.retry("orders/7.1%");
  await box.drain();
  expect(sentIds()).toEqual(["waiting", "backing-off", "leased", "orders/7.1%"]);
  expect((await storage.get("outbox.json"))?.json()).toEqual({ format: 1, writers: 3 });
  expect(errors).toEqual([]);
});

it.each([
  ['{"format":2}', "unsupported"],
  ["not JSON", "corrupt"],
])("leaves a store with the header %s untouched", async (header, code) => {
  const { open, storage, clock } = world();
  await storage.put("outbox.json", header);
  await storage.put("new/anything", "{}");
  const before = await all(storage.list());
  const box = open();
  for (const call of [() => box.notify(note()), box.drain, () => box.discard("a"), () => all(box.givenUp())]) {
    await expect(call()).rejects.toMatchObject({ code });
  }
  await clock.advance(5000);
  expect(await all(storage.list())).toEqual(before);
});

it.each(["{", "null", '{"message":{"to":"ada"}}'])("sets the damaged entry %s aside, and goes on", async (damaged) => {
  const { open, storage, keys, sentIds, errors } = world();
  await storage.put("new/0", damaged);
  const box = open();
  await box.notify(note("a"));
  await box.drain();
  expect(sentIds()).toEqual(["a"]);
  expect(errors).toMatchObject([{ error: { code: "corrupt" } }]);
  expect((await storage.get(String(await keys("damaged/"))))?.text()).toBe(damaged);
});
