import { isPortError } from "@portwise/ports";
import { expectEqual, expectFailure, expectThat, rejectionOf } from "../checks/expect.js";
import { expectDelivered, expectMessages, type NotifierRules, note, send } from "./fixture.js";

export const failureRules: NotifierRules = [
  {
    id: "failures/unknown-recipient",
    title: "An unknown recipient is not-found, or is kept as given up, and holds up nobody else",
    async check(fixture, context) {
      const to = fixture.unknownRecipient ?? context.notRun("The fixture has no unknownRecipient.");
      if (fixture.givenUp) {
        const lost = await send(fixture, note({ to }));
        await expectDelivered(fixture, [await send(fixture, note())]);
        return expectMessages(await fixture.givenUp(), [lost], "the messages given up");
      }
      const refused = expectFailure(() => fixture.notifier.notify(note({ to })), "not-found");
      const [error, other] = await Promise.all([refused, send(fixture, note())]);
      expectEqual(error.outcomeUnknown, false, "outcomeUnknown");
      await expectDelivered(fixture, [other, await send(fixture, note())]);
    },
  },
  {
    id: "failures/passing-fault",
    title: "A passing fault is retryable, and the message arrives when it is tried again",
    async check(fixture, context) {
      if (!fixture.failNext) return context.notRun("The fixture has no failNext().");
      const message = note({ id: "tried-twice" });
      await fixture.failNext();
      if (!fixture.givenUp) {
        const error = await rejectionOf(() => fixture.notifier.notify(message), "a retryable PortError");
        expectThat(isPortError(error) && error.retryable, "a retryable PortError", error);
        await expectDelivered(fixture, []);
      }
      await send(fixture, message);
      await expectDelivered(fixture, [message]);
    },
  },
  {
    id: "failures/many",
    title: "Failures use nothing up: after many, a message still arrives",
    async check(fixture, context) {
      const to = fixture.unknownRecipient ?? context.notRun("The fixture has no unknownRecipient.");
      for (let failure = 0; failure < 12; failure++) {
        if (fixture.givenUp) await send(fixture, note({ to }));
        else await expectFailure(() => fixture.notifier.notify(note({ to })), "not-found");
      }
      await expectDelivered(fixture, [await send(fixture, note())]);
    },
  },
];
