import { expect, test } from "vitest";
import { inProcess } from "../support/processes.js";

test("no two native calls have one name, as the later would hide the earlier", () => {
  const namesOf = () => {
    const { dlopen } = process;
    const loaded = [];
    process.dlopen = (module, ...rest) => {
      loaded.push(module);
      dlopen(module, ...rest);
    };
    require("wxstring/utf8");
    return loaded[0].exports.names.split(" ");
  };
  const names = inProcess(namesOf);
  expect(names.length).toBeGreaterThan(200);
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
});
