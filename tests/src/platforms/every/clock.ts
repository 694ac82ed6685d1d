import { systemClock } from "@portwise/adapter-system";
import { clockRole, type Suite, suite } from "@portwise/conformance";
import { onUncaught } from "@portwise/rigs/uncaught";

export default function clockSuites(): Suite[] {
  return [suite(clockRole, { name: "systemClock", setUp: () => ({ clock: systemClock(), onUncaught }) })];
}
