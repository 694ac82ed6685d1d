import { isPortError, type Message } from "@portwise/ports";
import { expectEqual, expectThat } from "../checks/expect.js";
import { ada, bo, expectDelivered, expectRoundTrip, type NotifierRules, note, send } from "./fixture.js";

export const deliveryRules: NotifierRules = [
  {
    id: "delivery/arrives",
    title: "A message arrives once, with a link only if it has one",
    async check(fixture) {
      const first = await send(fixture, note({ link: "https://example.test/orders/7" }));
      await expectDelivered(fixture, [first]);
      await expectDelivered(fixture, [first, await send(fixture, note({ to: bo, subject: "Another" }))]);
    },
  },
  {
    id: "delivery/concurrent",
    title: "Messages sent together each reach their own recipient",
    async check(fixture) {
      const messages = Array.from({ length: 24 }, (_, n) =>
        note({ to: `person${n % 8}@example.test`, subject: `Subject ${n}`, body: `Body ${n}` }),
      );
      await expectDelivered(fixture, await Promise.all(messages.map((message) => send(fixture, message))));
    },
  },
  {
    id: "delivery/one-recipient",
    title: "A recipient that reads as a list or an alias is one id: it is reached as written, or refused",
    async check(fixture) {
      const reached: Message[] = [];
      const lists = [", ", ",", "; ", " ", "> <"].map((between) => ada + between + bo);
      for (const to of [...lists, `${ada} <${bo}>`, `team: ${ada}, ${bo};`, `${ada} (${bo})`, ` ${ada}`]) {
        try {
          reached.push(await send(fixture, note({ to })));
        } catch (error) {
          if (!isPortError(error, "not-found") && !isPortError(error, "invalid-argument")) throw error;
        }
      }
      const refused = new Set((await fixture.givenUp?.())?.map(({ id }) => id));
      await expectDelivered(
        fixture,
        reached.filter(({ id }) => !refused.has(id)),
      );
    },
  },
  {
    id: "delivery/recipient-as-written",
    title: "Recipients that differ in case or by a tag are different people",
    check: (fixture) =>
      expectRoundTrip(
        fixture,
        ["ada", "Ada", "ada+news", "a.da", "o'ada"].map((name) => note({ to: `${name}@example.test` })),
      ),
  },
  {
    id: "delivery/captured",
    title: "A message is captured when notify is called, and is not altered",
    async check(fixture) {
      const message = note({ link: "https://example.test/" });
      const written = { ...message };
      const pending = fixture.notifier.notify(message);
      Object.assign(message, { to: bo, subject: "Changed", body: "Changed", link: "https://example.test/changed" });
      const { id } = await pending;
      expectEqual(message.id, undefined, "the id on the caller's object");
      const frozen = await fixture.notifier.notify(Object.freeze(note()));
      await expectDelivered(fixture, [{ ...written, id }, note({ id: frozen.id })]);
    },
  },
  {
    id: "delivery/other-fields",
    title: "Fields that a message does not have, such as cc, reach nobody, and undefined means absent",
    async check(fixture) {
      const extras = { cc: bo, bcc: bo, envelope: { to: bo }, text: "Other", link: undefined, id: undefined };
      const { id } = await fixture.notifier.notify({ ...note(), ...extras }, { signal: undefined });
      await expectDelivered(fixture, [note({ id })]);
    },
  },
  {
    id: "ids/given",
    title: "A given id comes back and arrives, and ids that differ at all are different messages",
    async check(fixture) {
      const long = "x".repeat(255);
      const ids = [
        "a",
        "A",
        "a ",
        "a/b",
        "a%2Fb",
        "..",
        "<a@b>",
        "é",
        "e\u0301",
        "注文😀",
        "__proto__",
        `${long}1`,
        `${long}2`,
      ];
      for (const id of ids) expectEqual((await fixture.notifier.notify(note({ id }))).id, id, "the id");
      await expectDelivered(
        fixture,
        ids.map((id) => note({ id })),
      );
    },
  },
  {
    id: "ids/generated",
    title: "Equal messages without an id each get a new one, and each arrives",
    async check(fixture) {
      const sent = [await send(fixture, note()), await send(fixture, note())];
      sent.push(...(await Promise.all([send(fixture, note()), send(fixture, note())])));
      const ids = sent.map(({ id }) => id);
      expectThat(new Set(ids).size === 4 && ids.every((id) => id && typeof id === "string"), "four different ids", ids);
      await expectDelivered(fixture, sent);
    },
  },
  {
    id: "ids/repeat",
    title: "Repeating a message with its id succeeds, and every copy that arrives has that id",
    async check(fixture) {
      const message = await send(fixture, note());
      const repeats = await Promise.all([fixture.notifier.notify(message), fixture.notifier.notify(message)]);
      for (const { id } of repeats) expectEqual(id, message.id, "a repeat's id");
      const { length } = await fixture.delivered();
      expectThat(length >= 1 && length <= 3, "one to three copies", length);
      await expectDelivered(fixture, Array(length).fill(message));
    },
  },
];
