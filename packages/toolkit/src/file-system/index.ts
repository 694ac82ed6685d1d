export { fileSystemOn } from "./file-system-on.js";
