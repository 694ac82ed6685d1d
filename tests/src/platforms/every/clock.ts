import { systemClock } from "@portwise/adapter-system";
import { clockRole, type Suite, suite } from "@portwise/conformance";

export default function clockSuites(): Suite[] {
  return [suite(clockRole, { name: "systemClock", setUp: () => ({ clock: systemClock() }) })];
}
