import { signatureOf } from "../parity/calls.js";
import { agrees, questionIn, showAnswer } from "../parity/case.js";
import { isRecord } from "../parity/values.js";
import { writeAll } from "../printf/output.js";
import { type Answerer, answererFor } from "./answerer.js";
import { isHeader, linesOf, parseLine } from "./case-lines.js";
import { answerIn } from "./conversation.js";
import { type BuildName, buildOption, CommandError } from "./options.js";

/** The build that made a file. */
function buildIn(header: Record<string, unknown>): BuildName {
  const { platform, storage } = isRecord(header.buildInfo) ? header.buildInfo : header;
  if (storage === "utf8") return "utf8";
  return buildOption(platform === "win32" ? "windows" : "wchar");
}

/** The report on a stored case, if its answer differs now. */
async function recheck(wx: Answerer, value: unknown): Promise<string | undefined> {
  const question = questionIn(value);
  const stored = answerIn(value);
  const now = await wx.ask(question);
  if (agrees(signatureOf(question.call), now, stored) && now.error?.code === stored.error?.code) return undefined;
  if (now.error?.code === "ERR_WX_LOCALE") throw new TypeError(now.error.message);
  return `${JSON.stringify(question)}\n  stored: ${showAnswer(stored)}\n  now:    ${showAnswer(now)}\n`;
}

export async function checkFile(path: string, chosen: string | undefined): Promise<number> {
  const answerers = new Map<BuildName, Answerer>();
  let build = buildOption(chosen);
  const counts = { cases: 0, different: 0, bad: 0 };
  try {
    for (const lines of linesOf(path)) {
      for (const line of lines) {
        try {
          const value = parseLine(line);
          if (isHeader(value, line)) {
            if (chosen === undefined) build = buildIn(value);
            continue;
          }
          const wx = answerers.get(build) ?? answererFor(build);
          answerers.set(build, wx);
          const report = await recheck(wx, value);
          counts.cases++;
          if (report === undefined) continue;
          counts.different++;
          writeAll(1, `line ${line.number}: ${report}`);
        } catch (error) {
          if (!(error instanceof TypeError)) throw error;
          counts.bad++;
          writeAll(2, `wxstring: line ${line.number}: ${error.message}\n`);
        }
      }
    }
  } finally {
    for (const wx of answerers.values()) await wx.close();
  }
  if (counts.cases + counts.bad === 0) throw new CommandError(`${path} holds no cases`);
  writeAll(
    1,
    `${counts.cases} cases, ${counts.different} different${counts.bad > 0 ? `, ${counts.bad} lines not checked` : ""}\n`,
  );
  return counts.bad > 0 ? 2 : Math.min(counts.different, 1);
}
