import { indexedDbRecords } from "@portwise/adapter-indexeddb";
import { recordsRole, type Suite, suite } from "@portwise/conformance";
import { deleteDatabase } from "./open.js";

export default function indexedDbRecordsSuites(): Suite[] {
  const setUp = () => {
    const name = `portwise-${crypto.randomUUID()}`;
    const connect = () => indexedDbRecords({ name });
    return { records: connect(), connect, tearDown: () => deleteDatabase(name) };
  };
  return [suite(recordsRole, { name: "indexedDbRecords", setUp })];
}
