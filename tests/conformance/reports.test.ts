import { createReport, htmlMatrix, junitXml, svgBadge } from "@portwise/conformance/reports";
import { launchBrowser } from "@portwise/rigs/browser";
import { afterAll, expect, it } from "vitest";

const awkward = `<b id="mark">"'&amp; ]]> </pre>\u202e\u0000\ud800\u{1f600}`;
const shown = `<b id="mark">"'&amp; ]]> </pre>\\u202e\\u0000\\ud800\u{1f600}`;
const rules = (["passed", "failed", "not-run"] as const).map((status) => ({
  id: `${awkward}${status}`,
  title: awkward,
  status,
  message: awkward,
}));
const certificate = { role: awkward, adapter: awkward, adapterVersion: awkward, seed: 1, passed: false, rules };
const report = createReport({
  suiteVersion: awkward,
  seed: 1,
  targets: [
    { name: awkward, runtime: awkward, status: "finished", certificates: [certificate] },
    { name: `${awkward}2`, runtime: null, status: "unavailable", message: awkward, certificates: [] },
  ],
});

const browser = await launchBrowser();
afterAll(() => browser.close());
const page = await browser.newPage();

it("shows every name and message as text in the matrix, and can hide what passed", async () => {
  await page.setContent(htmlMatrix(report));
  expect(await page.locator("#mark, script, [src], link").count()).toBe(0);
  expect(await page.locator("pre").allTextContents()).toEqual([shown, shown]);
  expect(await page.locator("td.not-run").getAttribute("title")).toBe(shown);
  await page.getByRole("checkbox").check();
  expect(await page.locator(".matrix td:visible").allTextContents()).toEqual(["✗ failed", "–"]);
});

it("writes well-formed XML", async () => {
  const textOf = (xml: string, selector: string) =>
    page.evaluate(
      (given) => {
        const parsed = new DOMParser().parseFromString(given.xml, "application/xml");
        return (parsed.querySelector("parsererror") ?? parsed.querySelector(given.selector))?.textContent;
      },
      { xml, selector },
    );
  expect(await textOf(junitXml(report), "failure")).toBe(shown);
  expect(await textOf(svgBadge(report), "title")).toBe("portwise: 1 failed");
});
