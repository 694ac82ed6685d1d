import type { Attachment, Message, Notifier } from "@portwise/ports";
import { forEach } from "../checks/collect.js";
import { expectEqual } from "../checks/expect.js";
import type { BackendFaults } from "../faults/faults.js";
import type { RuleContext, RuleDefinition } from "../role/role.js";

/**
 * What a harness gives each rule of `notifierRole`. The rules write to ids such as `ada@example.test`, so the adapter
 * must know everyone at `example.test`.
 */
export interface NotifierFixture {
  /** The adapter under test, which has sent nothing yet. */
  notifier: Notifier;
  /**
   * What has arrived, in any order: one entry for each recipient reached, with its id and any HTML and attachments. For an adapter that
   * delivers later, this first waits until nothing is left to deliver, also after `notifier` was closed.
   */
  delivered(): readonly Message[] | Promise<readonly Message[]>;
  /** An id that the adapter does not know. Without it, the rule that needs one is reported "not-run". */
  unknownRecipient?: string;
  /** Makes the next delivery meet a passing fault, and deliver nothing. Without it, that rule is "not-run". */
  failNext?(): void | Promise<void>;
  /** Only for an adapter that delivers later, and so cannot reject: the messages that it gave up on. */
  givenUp?(): readonly Message[] | Promise<readonly Message[]>;
  /** Makes the backend fail beneath `notifier`. Without it, the failure rules are reported "not-run". */
  faults?: BackendFaults;
  /** Called after each rule, when the role has closed `notifier`. */
  tearDown?(): void | Promise<void>;
}

export type NotifierRules = readonly RuleDefinition<NotifierFixture>[];

export const ada = "ada@example.test";
export const bo = "bo@example.test";

export function note(fields: Partial<Message> = {}): Message {
  return { to: ada, subject: "Hello", body: "Some news.", ...fields };
}

/** The time limit of a rule whose one call, such as `delivered()`, may have to wait for many or large messages. */
export const slowMs = 60_000;

/** Bytes that do not compress. */
export function randomBytes(context: RuleContext, length: number): Uint8Array {
  const words = new Uint32Array(Math.ceil(length / 4));
  for (let at = 0; at < words.length; at++) words[at] = context.random() * 2 ** 32;
  return new Uint8Array(words.buffer, 0, length);
}

/** Printable ASCII that hardly compresses. */
export function randomText(context: RuleContext, length: number): string {
  return new TextDecoder().decode(randomBytes(context, length).map((byte) => 32 + (byte % 95)));
}

/** With CRLF as LF, since a mail client cannot tell the two apart. */
function withPlainLineEnds(text: string): string {
  return text.replace(/\r+\n/g, "\n");
}

/** Content counts as bytes. A type counts only if one was sent, and without parameters such as a charset. */
function comparableFile({ name, contentType, content }: Attachment, sent: Attachment | undefined): Attachment {
  return {
    name,
    contentType: sent?.contentType && contentType?.split(";")[0]?.trim().toLowerCase(),
    content: typeof content === "string" ? new TextEncoder().encode(content) : new Uint8Array(content),
  };
}

function comparable(messages: readonly Message[], sent: ReadonlyMap<unknown, Message>): Message[] {
  return messages
    .map(({ to, subject, body, link, id, html, attachments }) => {
      const message: Message = { to, subject, body: withPlainLineEnds(body), link, id };
      // A mail parser may make up HTML for a plain message, but a file that nobody sent is another message's.
      const original = sent.get(id);
      if (original?.html !== undefined) message.html = html && withPlainLineEnds(html);
      if (attachments?.length) {
        message.attachments = attachments.map((file, at) => comparableFile(file, original?.attachments?.[at]));
      }
      return message;
    })
    .sort((a, b) => (String(a.id) < String(b.id) ? -1 : 1));
}

export function expectMessages(actual: readonly Message[], expected: readonly Message[], what: string): void {
  const sent = new Map(expected.map((message) => [message.id, message]));
  expectEqual(comparable(actual, sent), comparable(expected, sent), what);
}

export async function expectDelivered(fixture: NotifierFixture, expected: readonly Message[]): Promise<void> {
  expectMessages(await fixture.delivered(), expected, "the messages that arrived");
}

/** Sends the message, and gives it as it should arrive. */
export async function send(fixture: NotifierFixture, message: Message): Promise<Message> {
  const { id } = await fixture.notifier.notify({ ...message });
  return { id, ...message };
}

/** Sends the messages, and expects them and no others to arrive as written. */
export async function expectRoundTrip(fixture: NotifierFixture, messages: readonly Message[]): Promise<void> {
  const sent: Message[] = [];
  await forEach(messages, async (message) => sent.push(await send(fixture, message)));
  await expectDelivered(fixture, sent);
}
