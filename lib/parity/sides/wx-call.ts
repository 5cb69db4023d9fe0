// A wx call as the reference.

import { entryFor, type Wx } from "../../builds.js";
import type { wxMBConv } from "../../index.js";
import { type ConverterValue, signatureOf } from "../cases/calls.js";
import { errorOf, questionFor } from "../cases/case.js";
import { parameterNames } from "../cases/names.js";
import { answer, callerFor, inLocaleOf, isCallError, makeConverter } from "../cases/run.js";
import { CONVERTERS } from "../inputs/bytes.js";
import { ROLE_KINDS } from "../inputs/kinds.js";
import type { Program } from "./program.js";
import { answerOf, failureOfWx, type Inputs, outcomeOf, plain, questionOf, type Reference, type Side } from "./side.js";

export interface BuildAndLocale {
  build?: unknown;
  locale?: string | undefined;
}

export function describeWx(wxVersion: string, build: unknown, locale = "C"): string {
  return `wx ${wxVersion}, ${build ? `${build} build, ` : ""}locale ${JSON.stringify(locale)}`;
}

function shapeOf(call: string): Pick<Reference, "name" | "names" | "kinds" | "signature" | "heading"> {
  const signature = signatureOf(call);
  return {
    name: call,
    heading: "wx",
    names: parameterNames(call),
    kinds: signature.parameters.map((role) => ROLE_KINDS[role]),
    signature,
  };
}

function sideFor(wx: Wx, call: string, locale: string): Side {
  // The kit's own converters have no state, so each is made once.
  const kept = new Map<ConverterValue, wxMBConv>();
  const caller = callerFor(wx, call, (_wx, value) => {
    const made = kept.get(value) ?? makeConverter(wx, value);
    if (CONVERTERS.includes(value)) kept.set(value, made);
    return made;
  });
  const outcomeFor = (inputs: Inputs): unknown => {
    try {
      return plain(caller(inputs));
    } catch (error) {
      if (!isCallError(wx, error)) throw error;
      return failureOfWx(errorOf(error));
    }
  };
  return {
    answer(cases) {
      // Nobody sees these errors' stacks, which cost more than the calls.
      const limit = Error.stackTraceLimit;
      Reflect.set(Error, "stackTraceLimit", 0);
      try {
        return inLocaleOf(wx, call, locale, () => cases.map(outcomeFor));
      } finally {
        Reflect.set(Error, "stackTraceLimit", limit);
      }
    },
  };
}

export function callReference(call: string, setting: BuildAndLocale): Reference {
  const shape = shapeOf(call);
  const wx = entryFor(setting.build);
  const { locale } = setting;
  // At once, rather than as the answer to every case.
  if (locale !== undefined) inLocaleOf(wx, call, locale, () => undefined);
  return {
    ...shape,
    ...sideFor(wx, call, locale ?? "C"),
    setting: describeWx(wx.buildInfo.wxVersion, wx.buildInfo.storage, locale),
    inLocale: (other) => sideFor(wx, call, other),
    caseFor: (inputs) => answer(wx, questionFor(call, inputs, locale)),
  };
}

/** A wx in another process, such as the Windows build under Wine. */
export function programReference(program: Program, call: string, { locale }: BuildAndLocale): Reference {
  const shape = shapeOf(call);
  return {
    ...shape,
    answer: async (cases) =>
      (await program.ask(cases.map((inputs) => questionOf(shape, inputs, locale)))).map((each) =>
        outcomeOf(shape.signature, each),
      ),
    setting: `${program.name}, locale ${JSON.stringify(locale ?? "C")}`,
    caseFor: (inputs, outcome) => ({ ...questionFor(call, inputs, locale), ...answerOf(outcome, shape) }),
  };
}
