import { printable } from "../reports/markup.js";
import { type Report, type ReportedCertificate, troubledTargets } from "../reports/report.js";
import { count, targetWords, verdict } from "../reports/wording.js";
import { leftOutByFilter } from "../run/ledger.js";
import { countTables } from "./table.js";

/** The words that start the command again for a certificate's target. */
export type Replay = (certificate: ReportedCertificate) => readonly string[];

const mostFailuresShown = 20;

function indented(text = ""): string {
  return text.replace(/^/gm, "    ");
}

function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function failures(report: Report, replay: Replay): string[] {
  const all = report.certificates.flatMap((certificate) => {
    const { adapter, role, target, seed, rules } = certificate;
    return rules
      .filter(({ status }) => status === "failed")
      .map(({ id, title, message }) => {
        const again = [...replay(certificate), "--role", role, "--rule", id, "--seed", String(seed)].map(shellWord);
        const details = `${adapter} as ${role}, on ${target}\n${message}\nreplay: ${again.join(" ")}`;
        return `FAILED ${id}: ${title}\n${indented(details)}`;
      });
  });
  const more = all.length - mostFailuresShown;
  return more > 0 ? [...all.slice(0, mostFailuresShown), `The reports have ${count(more, "more failure")}.`] : all;
}

function omissions({ notRun }: Report): string[] {
  const rulesByLine = new Map<string, string[]>();
  for (const { rule, reason, adapter } of notRun) {
    if (rule === undefined) continue;
    const line = reason === leftOutByFilter ? reason : `${adapter}: ${reason}`;
    const rules = rulesByLine.get(line) ?? [];
    rules.push(rule);
    rulesByLine.set(line, rules);
  }
  const lines = [...rulesByLine].map(([line, rules]) => {
    const which = new Set(rules).size > 1 ? "" : `: ${rules[0]}`;
    return `${line} (${rules.length}${which})`;
  });
  return lines.length > 0 ? [`Not run:\n${indented(lines.join("\n"))}`] : [];
}

/** What a person reads when the run has ended: failures, counts, what did not run, and the verdict. */
export function summaryOf(report: Report, replay: Replay, width: number = process.stdout.columns || 120): string {
  const chosen = report.certificates.filter(({ rules }) => rules.some(({ message }) => message !== leftOutByFilter));
  const sections = [
    ...failures(report, replay),
    ...countTables(chosen, report.targets.length > 1, width),
    ...omissions(report),
    ...troubledTargets(report).map(
      ({ name, status, message }) => `${targetWords[status].toUpperCase()} ${name}\n${indented(message)}`,
    ),
    `${verdict(report)} Seed ${report.seed}.`,
  ];
  return printable(`\n${sections.join("\n\n")}`);
}
