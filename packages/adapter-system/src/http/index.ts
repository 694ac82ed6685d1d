export { systemHttp } from "./system-http.js";
