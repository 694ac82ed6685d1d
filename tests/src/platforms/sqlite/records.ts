import { join } from "node:path";
import { sqliteRecords } from "@portwise/adapter-sqlite";
import { recordsRole, type Suite, suite } from "@portwise/conformance";
import { scratchFolder } from "@portwise/rigs/scratch";

export default function sqliteRecordsSuites(): Suite[] {
  const setUp = async () => {
    const folder = await scratchFolder();
    const connect = () => sqliteRecords({ path: join(folder.path, "records.db") });
    return { records: connect(), connect, tearDown: folder.remove };
  };
  return [suite(recordsRole, { name: "sqliteRecords", setUp })];
}
