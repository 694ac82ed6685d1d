import { cpuMs } from "./measuring/cpu-time.js";
import { type Plan, Session } from "./measuring/session.js";

// Each group has a process, so that none inherits another's heap or compiled code.

export interface Order {
  readonly group: string;
  readonly folder: string;
  readonly plan: Plan;
  readonly cpuTime: boolean;
}

const { group, folder, plan, cpuTime } = JSON.parse(process.argv[2] ?? "") as Order;
const measure = (await import(`./groups/${group}.js`)) as { default(session: Session, folder: string): Promise<void> };
await measure.default(new Session(plan, (result) => process.send?.(result), cpuTime ? cpuMs : undefined), folder);
