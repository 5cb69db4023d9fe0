// Results as the JUnit XML that CI services show.
import { escaped } from "../../io/show.js";
import type { Result } from "./types.js";
import { paragraphsOf } from "./words.js";

/** XML has no way to write most control characters, so they stand as in a report. */
const text = (value: string): string =>
  value
    .replace(/(?![\n\t])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, escaped)
    .replace(/[&<>"']/g, (ch) => `&#${ch.charCodeAt(0)};`);

const attributes = (all: Record<string, string | number>): string =>
  Object.entries(all)
    .map(([name, value]) => ` ${name}="${text(`${value}`).replace(/[\n\t]/g, (ch) => `&#${ch.charCodeAt(0)};`)}"`)
    .join("");

function testCase(result: Result, seconds: number): string {
  const { name, verdict, isPassed, line } = result;
  const body = text(paragraphsOf(result, true).join("\n\n") || line);
  const tag = isPassed ? "system-out" : verdict === "error" ? "error" : "failure";
  return `    <testcase${attributes({ classname: "wxstring", name, time: seconds.toFixed(3) })}>
      <${tag}${isPassed ? "" : attributes({ type: verdict, message: line })}>${body}</${tag}>
    </testcase>
`;
}

export function junitOf(all: readonly { result: Result; seconds: number }[]): string {
  const errors = all.filter(({ result }) => result.verdict === "error").length;
  const counts = attributes({
    name: "wxstring",
    tests: all.length,
    failures: all.filter(({ result }) => !result.isPassed).length - errors,
    errors,
    time: all.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3),
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<testsuites${counts}>
  <testsuite${counts}>
${all.map(({ result, seconds }) => testCase(result, seconds)).join("")}  </testsuite>
</testsuites>
`;
}
