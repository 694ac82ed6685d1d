import { startProvider } from "./stand-in.js";

const { url } = await startProvider(Number(process.argv[2] ?? 4311));
console.log(`The payment provider is at ${url} until you press Ctrl-C.`);
