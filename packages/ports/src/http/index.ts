export type { HttpCall, HttpDriver } from "./driver.js";
export { createHttp } from "./front.js";
export type { Http, HttpHandler } from "./http.js";
