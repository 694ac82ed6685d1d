export { systemTasks } from "./system-tasks.js";
