import { memoryRecords } from "@portwise/adapter-memory";
import { recordsRole, type Suite, suite } from "@portwise/conformance";

export default function memoryRecordsSuites(): Suite[] {
  const setUp = () => {
    const records = memoryRecords();
    return { records, connect: records.connect };
  };
  return [suite(recordsRole, { name: "memoryRecords", setUp })];
}
