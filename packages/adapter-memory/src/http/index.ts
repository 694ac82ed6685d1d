export { type HttpControls, type MemoryHttp, type MemoryHttpOptions, memoryHttp } from "./memory-http.js";
