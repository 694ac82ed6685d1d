export { type MemoryTasks, type MemoryTasksOptions, memoryTasks, type TasksControls } from "./memory-tasks.js";
