/** What went wrong, where it was neither a wrong type nor a position out of range. */
export type WxErrorCode =
  | "ERR_WX_ASSERT"
  | "ERR_WX_FORMAT"
  | "ERR_WX_CONVERSION"
  | "ERR_WX_LOCALE"
  | "ERR_WX_LIMIT"
  | "ERR_WX_LOAD"
  | "ERR_WX_COMPILE"
  | "ERR_WX_CRASH"
  | "ERR_WX_EFFECT"
  | "ERR_WX_EXCEPTION"
  | "ERR_WX_TIMEOUT"
  | "ERR_WX_UNDEFINED"
  | "ERR_WX_UNLINKED";

/** Marks the errors of code that is bundled apart from both entries, which count as instances of either's class. */
export const SHARED_ERROR: unique symbol = Symbol.for("wxstring.error");

/** The facts that some codes carry. */
export interface WxErrorDetails {
  offset?: number;
  wxMessage?: string;
  condition?: string;
  function?: string;
}

/** Thrown for everything but a wrong JavaScript type (`TypeError`) and undefined behaviour (`RangeError`). */
export class WxError extends Error {
  /** Which kind of failure this is. */
  readonly code: WxErrorCode;
  /** `ERR_WX_CONVERSION`: the offset of the first byte, or the JavaScript index of the first character, that wx rejects. */
  declare readonly offset?: number;
  /** `ERR_WX_ASSERT`: wx's own message, which may be empty. */
  declare readonly wxMessage?: string;
  /** `ERR_WX_ASSERT`: the C++ condition that failed. */
  declare readonly condition?: string;
  /** `ERR_WX_ASSERT`: the wx function that asserted. */
  declare readonly function?: string;

  /** The package makes these; a port may too, to fail as wx does. */
  constructor(code: WxErrorCode, message: string, details: WxErrorDetails = {}) {
    super(message);
    this.code = code;
    Object.assign(this, details);
  }

  static {
    Object.defineProperty(WxError.prototype, "name", { value: "WxError", writable: true, configurable: true });
    Object.defineProperty(WxError, Symbol.hasInstance, {
      value(this: unknown, value: unknown): boolean {
        return (
          (this === WxError && SHARED_ERROR in Object(value)) ||
          Function.prototype[Symbol.hasInstance].call(this, value)
        );
      },
    });
  }
}

/** Makes the error for a native `Failure`, whose `kind` is the error's class or code. */
export function makeError(
  call: string,
  kind: string,
  message: string,
  condition: string,
  wxFunction: string,
  offset: number,
): Error {
  switch (kind) {
    case "TypeError":
      return new TypeError(`${call}: ${message}`);
    case "RangeError":
      return new RangeError(`${call}: ${message}`);
    case "Error":
      return new Error(`${call}: ${message}`);
    case "ERR_WX_ASSERT":
      return new WxError(kind, `${call}: wx asserted in ${wxFunction}: ${message || condition}`, {
        wxMessage: message,
        condition,
        function: wxFunction,
      });
    case "ERR_WX_CONVERSION":
      return new WxError(kind, `${call}: ${message}`, { offset });
    default:
      return new WxError(kind as WxErrorCode, `${call}: ${message}`);
  }
}
