import { messageLimits } from "@portwise/ports";
import { expectRoundTrip, type NotifierRules, note } from "./fixture.js";

const scripts = [
  "Grüße, naïve café",
  "Привет, 世界, مرحبا, שלום, नमस्ते",
  "👩‍👩‍👧 🇯🇵 𝒳",
  "e\u0301 é \u212b ﬁ",
  "\ufeffmarked \u200b\u00a0\u202e\ufffd",
];

const awkward = [
  "",
  " ",
  "  padded \t and  spaced  ",
  "=?UTF-8?B?aGk=?= and =?utf-8?q?a_b?=",
  "=3D =20 a_b %41 + \\n $& {{name}} 100%",
  `<b>"Tom" & 'Jerry'</b> &amp; <script>`,
  ".",
  "null",
  "nul \u0000, escape \u001b, delete \u007f",
];

const bodies = [
  ".\n.\n..two\n.three",
  "before\r\n.\r\nMAIL FROM:<x@example.test>\r\nafter",
  "trailing spaces  \nand a tab\t\n ",
  "\n\nblank lines around\n\n\n",
  "cr\rlf\ncrlf\r\nlfcr\n\rend\r",
  "Bcc: bo@example.test\nSubject: Another\n\nFrom here\n>From there\n-- \nsoft=\nbreak",
  "other breaks \v \f \u0085 \u2028 \u2029",
];

/** Text of exactly this many UTF-8 bytes, which ends differently from how it goes on. */
export function textOfSize(bytes: number, unit: string): string {
  const size = new TextEncoder().encode(unit).length;
  const count = Math.floor((bytes - 1) / size);
  return unit.repeat(count) + "z".repeat(bytes - count * size);
}

export const linkStart = "https://example.test/";

export const textRules: NotifierRules = [
  {
    id: "text/any-script",
    title: "Subject and body arrive as written in any script, and are not normalised",
    check: (fixture) =>
      expectRoundTrip(
        fixture,
        scripts.map((text) => note({ subject: text, body: text })),
      ),
  },
  {
    id: "text/subject",
    title: "A subject is not trimmed, decoded or escaped, and may be empty",
    check: (fixture) =>
      expectRoundTrip(
        fixture,
        awkward.map((subject) => note({ subject })),
      ),
  },
  {
    id: "text/body",
    title: "A body keeps its spaces, dots, markup and line breaks, and may be empty",
    check: (fixture) =>
      expectRoundTrip(
        fixture,
        [...awkward, ...bodies].map((body) => note({ body })),
      ),
  },
  {
    id: "text/long-lines",
    title: "Long lines are not wrapped, cut, or split inside a character",
    check: (fixture) =>
      expectRoundTrip(
        fixture,
        ["x", "some words ", "a😀é語"].map((unit) =>
          note({ subject: textOfSize(1100, unit), body: textOfSize(9000, unit) }),
        ),
      ),
  },
  {
    id: "text/link",
    title: "An http or https link arrives as written",
    check: (fixture) =>
      expectRoundTrip(
        fixture,
        [
          "http://example.test",
          "HTTPS://Example.test:443/a/../b?x=1&y=%2f+z#top",
          "https://bücher.example.test/straße?q=語",
          `https://example.test/?q="<b>"&r==?utf-8?q?a?=`,
        ].map((link, index) => note({ link, body: index === 0 ? "" : "See the link.\n" })),
      ),
  },
  {
    id: "text/at-the-limits",
    title: "Subject, body, link and id arrive whole at their size limits",
    check: (fixture) =>
      expectRoundTrip(fixture, [
        note({
          subject: textOfSize(messageLimits.subject, "é"),
          body: textOfSize(messageLimits.body, "A line of text, 語.\n"),
          link: linkStart + textOfSize(messageLimits.link - linkStart.length, "x"),
          id: textOfSize(messageLimits.id, "語"),
        }),
      ]),
  },
];
