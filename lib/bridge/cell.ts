/** A string's value: a JavaScript string where UTF-16 carries it exactly, else wx's own units. Never changed in place. */
export type Stored = string | Uint8Array | Uint16Array | Uint32Array;

/** A value longer than this becomes resident when it is used again. A shorter one is written into the frame. */
export const SHORT = 128;

/** Where one `wxString` lives. Only the bridge looks inside. */
export class Cell {
  /** Missing while a resident string has edits that JavaScript has not asked for. */
  value: Stored | undefined;
  /** Its place in the native pool, or -1. */
  slot = -1;
  /** Whether a call has used it since it was made, or since the pool last looked. */
  used = false;
  /** The capacity that was asked for, which it gets again whenever it becomes resident. */
  reserved = 0;

  constructor(value: Stored) {
    this.value = value;
  }
}
