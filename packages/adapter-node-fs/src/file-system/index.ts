export { type RealFileSystemOptions, realFileSystem } from "./real-file-system.js";
