import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { context } from "esbuild";

// A browser keeps each port's data apart, so the default must not vary.
const { values } = parseArgs({ options: { port: { type: "string", default: "4180" } } });
const page = fileURLToPath(new URL("../../public", import.meta.url));

const bundler = await context({
  entryPoints: [fileURLToPath(new URL("../web/main.js", import.meta.url))],
  bundle: true,
  format: "esm",
  outdir: page,
  write: false,
});
try {
  const { port } = await bundler.serve({ host: "127.0.0.1", port: Number(values.port), servedir: page });
  console.log(`The recipe book is at http://127.0.0.1:${port}/ until you press Ctrl-C.`);
} catch (error) {
  console.error(`${(error as Error).message}\nChoose another port with --port.`);
  await bundler.dispose();
  process.exitCode = 1;
}
