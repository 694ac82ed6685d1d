import { systemTasks } from "@portwise/adapter-system";
import { type Suite, suite, tasksRole } from "@portwise/conformance";

export default function systemTasksSuites(): Suite[] {
  return [suite(tasksRole, { name: "systemTasks", setUp: () => ({ tasks: systemTasks() }) })];
}
