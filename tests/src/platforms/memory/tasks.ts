import { memoryTasks } from "@portwise/adapter-memory";
import { type Suite, suite, tasksRole } from "@portwise/conformance";

export default function memoryTasksSuites(): Suite[] {
  return [suite(tasksRole, { name: "memoryTasks", setUp: () => ({ tasks: memoryTasks() }) })];
}
