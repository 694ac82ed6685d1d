import { importRuleFaults } from "./import-rule.js";
import { workspace } from "./workspace.js";

const faults = importRuleFaults(process.argv[2] ?? workspace);
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
else console.log("Every package keeps the import rule.");
