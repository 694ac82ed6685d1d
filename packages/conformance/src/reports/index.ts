export { svgBadge } from "./badge.js";
export { junitXml } from "./junit.js";
export { htmlMatrix } from "./matrix.js";
export {
  createReport,
  jsonCertificate,
  type Omission,
  type Outcome,
  type Report,
  type ReportedCertificate,
  type ReportOptions,
  type Target,
  type TargetRun,
  type Totals,
} from "./report.js";
