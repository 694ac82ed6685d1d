import { defineRole } from "@portwise/conformance";
import { scratchFolder } from "@portwise/rigs/scratch";
import { expect, it, onTestFinished } from "vitest";
import { rulePages, stalePages, writePages } from "./rule-pages.js";

const role = (name: string, title: string) => defineRole({ name, rules: [{ id: "order/first", title, check() {} }] });

it("writes a page for each role among the exports, and keeps titles as text", () => {
  const pages = rulePages({ queueRole: role("queue", "a | <b> *"), certify() {}, version: "1" });
  expect([...pages.keys()]).toEqual(["queue.md"]);
  expect(pages.get("queue.md")).toContain("| `order/first` | a \\| \\<b\\> \\* |");
});

it("finds pages that are missing, changed or left over, until they are written again", async () => {
  const { path, remove } = await scratchFolder();
  onTestFinished(remove);
  writePages(path, rulePages({ a: role("same", "One"), b: role("changed", "One"), c: role("removed", "One") }));
  const pages = rulePages({ a: role("same", "One"), b: role("changed", "Two"), c: role("added", "One") });
  expect(stalePages(path, pages)).toEqual(["changed.md", "added.md", "removed.md"]);
  writePages(path, pages);
  expect(stalePages(path, pages)).toEqual([]);
});
