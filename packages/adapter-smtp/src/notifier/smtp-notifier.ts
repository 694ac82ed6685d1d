import {
  callError,
  createNotifier,
  type IdentifiedMessage,
  isPortError,
  type Notifier,
  type NotifierCall,
  onAbort,
  Semaphore,
} from "@portwise/ports";
import { mailbox } from "./address.js";
import { isFinalRefusal, needsNewConnection, type SmtpError, smtpFailure } from "./failure.js";
import { composeMail } from "./mail.js";
import { type SmtpNotifierOptions, settingsOf } from "./options.js";
import { Session } from "./session.js";

interface Delivery {
  /** The application's id for the recipient, which errors name. */
  readonly to: string;
  readonly recipient: string;
  readonly mail: Buffer;
  readonly signal: AbortSignal | undefined;
}

/**
 * Sends each message as a mail. `notify` resolves when the server has accepted it.
 *
 * @example
 * ```ts no-run
 * import { smtpNotifier } from "@portwise/adapter-smtp";
 *
 * const notifier = smtpNotifier({
 *   host: "smtp.example.com",
 *   from: "The Shop <shop@example.com>",
 *   auth: { user: "shop", pass: process.env.SMTP_PASSWORD ?? "" },
 * });
 * await notifier.notify({ to: "ada@example.com", subject: "Your receipt", body: "Thank you." });
 * await notifier.close();
 * ```
 */
export function smtpNotifier(options: SmtpNotifierOptions): Notifier {
  const settings = settingsOf(options);
  const connections = new Semaphore(settings.maxConnections);
  const idle: Session[] = [];

  function takeIdle(): Session | undefined {
    while (idle.at(-1)?.ended) idle.pop();
    return idle.pop();
  }

  /** RFC 6531, 3.2: a server that has not offered SMTPUTF8 must not be sent such an address. */
  function checkAddresses(session: Session, { to, recipient }: Delivery): void {
    if (session.acceptsUtf8 || /^[ -~]*$/.test(recipient + settings.sender.address)) return;
    const detail = "The sender's or recipient's address is not ASCII, and the mail server does not offer SMTPUTF8.";
    throw callError("unsupported", "notify", to, { detail });
  }

  async function send(delivery: Delivery, reused?: Session): Promise<void> {
    const { to, recipient, mail, signal } = delivery;
    const session = reused ?? new Session(settings);
    let opened = reused !== undefined;
    const stopWatching = onAbort(signal, () => session.destroy());
    session.keepAlive(true);
    try {
      if (!opened) await session.open();
      opened = true;
      checkAddresses(session, delivery);
      return await session.send(recipient, mail);
    } catch (thrown) {
      if (isPortError(thrown)) throw thrown;
      const error = thrown as SmtpError;
      const reconnect = reused !== undefined && needsNewConnection(error, session.handedOver);
      // A passing refusal may be about this connection, and would then meet every later mail on it.
      if (opened && isFinalRefusal(error) && !reconnect) await session.reset();
      else session.destroy();
      if (!reconnect || signal?.aborted) throw smtpFailure(error, to, session.handedOver);
    } finally {
      stopWatching();
      session.keepAlive(false);
      if (!session.ended) idle.push(session);
    }
    return send(delivery);
  }

  async function deliver(message: IdentifiedMessage, call: NotifierCall): Promise<void> {
    const { to } = message;
    const { signal, createdAt = Date.now() } = call;
    const recipient = mailbox(call.address);
    if (!recipient) {
      const detail = "The recipient is not one bare mail address. Pass one, or have addressOf give one.";
      throw callError("not-found", call.operation, to, { detail });
    }
    await connections.run(() => {
      signal?.throwIfAborted();
      const mail = composeMail(message, settings.sender, recipient, new Date(createdAt));
      return send({ to, recipient, mail, signal }, takeIdle());
    }, signal);
  }

  return createNotifier({
    addressOf: settings.addressOf,
    deliver,
    deliverRich: deliver,
    async close() {
      await Promise.all(idle.splice(0).map((session) => session.quit()));
    },
  });
}
