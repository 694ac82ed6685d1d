import { createNotifier, type Interaction, type Notifier } from "@portwise/ports";

/** Shows each message on the screen. To be reminded by mail instead, pass the book an `smtpNotifier`. */
export function screenNotifier(interaction: Interaction): Notifier {
  return createNotifier({ deliver: ({ subject, body }) => interaction.tell(`${subject}\n${body}`) });
}
