// Changes the parts of a value that have one C++ type, however deep they lie.
import { type CppType, takesBytes, typesWithin } from "../../cpp/process/types.js";
import { isRecord } from "../cases/values.js";

/** For an answer that has several parts. */
export function recordType(types: Record<string, CppType | undefined>): CppType {
  const fields = Object.entries(types).flatMap(([name, type]) => (type ? { name, type } : []));
  return { kind: "record", name: "", fields, hasDefault: true, makers: [] };
}

type Change = (value: unknown, type: CppType) => unknown;

/** A value that does not fit its type stays as it is. */
export function changedByType(value: unknown, type: CppType | undefined, change: Change): unknown {
  if (!type || value === undefined) return value;
  if (type.kind === "optional") return value === null ? value : changedByType(value, type.item, change);
  if (Array.isArray(value) && (type.kind === "list" || type.kind === "tuple"))
    return value.map((item, at) => changedByType(item, "items" in type ? type.items[at] : type.item, change));
  if (type.kind !== "record" || !isRecord(value)) return change(value, type);
  const typeOf = (key: string): CppType | undefined => type.fields.find(({ name }) => name === key)?.type;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, changedByType(item, typeOf(key), change)]),
  );
}

export type Conversion = (inputs: readonly unknown[]) => readonly unknown[];

function conversion(types: readonly CppType[], isChanged: (type: CppType) => boolean, change: Change): Conversion {
  if (!typesWithin(types).some(isChanged)) return (inputs) => inputs;
  const changeOwn: Change = (value, type) => (isChanged(type) ? change(value, type) : value);
  return (inputs) => inputs.map((value, at) => changedByType(value, types[at], changeOwn));
}

const isByte = (item: unknown): boolean =>
  Number.isInteger(item) && (item as number) >> 8 === 0 && (item as number) < 256;

/**
 * Gives arguments the one form that the search holds them in, wherever they came from. A `float` is rounded, as the port
 * must get the same number. Bytes are a `Buffer`, so that no text is taken for the path of a real file.
 */
export const normalising = (types: readonly CppType[]): Conversion =>
  conversion(
    types,
    (type) => (type.kind === "real" ? type.isSingle : type.kind === "file" || takesBytes(type)),
    (value, type) => {
      if (type.kind === "real") return typeof value === "number" ? Math.fround(value) : value;
      if (!takesBytes(type)) return null;
      const isText = typeof value === "string" || (isRecord(value) && "wx_str" in value);
      return isText
        ? Buffer.from(`${value}`)
        : Array.isArray(value) && value.every(isByte)
          ? Buffer.from(value)
          : value;
    },
  );

/** A port gets a vector of bytes as an array. */
export const withByteLists = (types: readonly CppType[]): Conversion =>
  conversion(
    types,
    ({ kind }) => kind === "byte list",
    (value) => (value instanceof Uint8Array ? Array.from(value) : value),
  );
