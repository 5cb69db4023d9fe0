// How libFuzzer's bytes become the arguments of a subject, in C++ and in JavaScript alike.
import { TEXT_FROM_DATA } from "../support/libfuzzer.mjs";

/** A list has its length in one byte. */
const MOST_ITEMS = 16;

const sizeOf = ({ kind, isSingle, least, most }) =>
  kind === "flag"
    ? 1
    : kind === "real"
      ? isSingle
        ? 4
        : 8
      : Math.min(Math.ceil(Math.log2(Number(most) - Number(least)) / 8), 4);

function accessorOf(type) {
  const [size, sign] = [sizeOf(type), type.least < 0 ? "" : "U"];
  if (type.kind === "real") return size === 4 ? "FloatLE" : "DoubleLE";
  return `${sign}Int${8 * size}${size > 1 ? "LE" : ""}`;
}

function filling(type, place, depth = 0) {
  if (type.kind === "record")
    return type.fields.map((each) => filling(each.type, `${place}.${each.name}`, depth)).join("");
  if (type.kind === "list")
    return `${place}.resize(take<uint8_t>() % ${MOST_ITEMS}); for (auto& item${depth} : ${place}) { ${filling(type.item, `item${depth}`, depth + 1)} }`;
  if (type.kind === "flag") return `${place} = take<uint8_t>() & 1;`;
  const own = type.kind === "real" ? `decltype(+${place})` : `${type.least < 0 ? "" : "u"}int${8 * sizeOf(type)}_t`;
  return `${place} = take<${own}>();`;
}

function encoded(type, value) {
  if (type.kind === "record") return type.fields.flatMap((each) => encoded(each.type, value[each.name]));
  if (type.kind === "list") return [value.length, ...value.flatMap((item) => encoded(type.item, item))];
  const bytes = Buffer.alloc(sizeOf(type));
  bytes[`write${accessorOf(type)}`](Number(value));
  return [...bytes];
}

function decoded(type, take) {
  if (type.kind === "record")
    return Object.fromEntries(type.fields.map((each) => [each.name, decoded(each.type, take)]));
  if (type.kind === "list") return Array.from({ length: take(1)[0] % MOST_ITEMS }, () => decoded(type.item, take));
  const value = take(sizeOf(type))[`read${accessorOf(type)}`]();
  return type.kind === "flag" ? value % 2 === 1 : value;
}

const NUMBERS_HEAD = `static std::string rest;
template <class T> T take() { T value{}; rest.erase(0, rest.copy(reinterpret_cast<char*>(&value), sizeof value)); return value; }
template <class R, class... P> std::tuple<std::decay_t<P>...> argumentsOf(R (*)(P...)) { return {}; }`;

const DOUBLE = { kind: "real", isSingle: false };
const INT = { kind: "integer", least: -(2 ** 31), most: 2 ** 31 - 1 };

/** As a real number, and as an integer in each width that it fits. */
function spellings(number) {
  const word = Number.isInteger(number) && number < 2 ** 32 ? encoded(INT, number | 0) : [];
  const fields = [1, 2, 4].filter((size) => number < 2 ** (8 * size)).map((size) => word.slice(0, size));
  return [encoded(DOUBLE, number), ...fields, ...fields.slice(-2).map((each) => each.toReversed())];
}

export function harnessFor({ group, file, name, types }) {
  if (group === "documents")
    return {
      file,
      body: `${TEXT_FROM_DATA} ${name}(text);`,
      encode: ([text]) => text,
      decode: (bytes) => [`${bytes}`],
    };
  if (group === "bytes")
    return {
      file,
      spellings,
      body: `${name}({bytes.begin(), bytes.end()});`,
      encode: ([data]) => Buffer.from(data),
      decode: (bytes) => [[...bytes]],
    };
  const fillings = types.map((type, at) => filling(type, `std::get<${at}>(all)`)).join(" ");
  return {
    file,
    spellings,
    head: NUMBERS_HEAD,
    body: `rest = bytes; auto all = argumentsOf(${name}); ${fillings} std::apply(${name}, all);`,
    encode: (args) => Buffer.from(types.flatMap((type, at) => encoded(type, args[at]))),
    decode(bytes) {
      let at = 0;
      const take = (size) => {
        at += size;
        return Buffer.concat([bytes.subarray(at - size, at)], size);
      };
      return types.map((type) => decoded(type, take));
    },
  };
}
