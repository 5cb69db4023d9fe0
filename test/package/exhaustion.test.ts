// Running out of memory or disk. These need Linux, for `ulimit -d` and /dev/full.
import { expect, test } from "vitest";
import { CLI, output, run } from "../support/processes.js";

test.each(["wxstring", "wxstring/utf8"])("in %s a failed allocation is an error, and changes nothing", (entry) => {
  const script = (wx) => {
    const big = 2 ** 28 - 100;
    const bytes = Buffer.alloc(60e6, 0x61);
    const ways = [
      (s) => s.Pad(big, "😀"),
      (s) => s.Append("😀", big),
      (s) => s.resize(big, "😀"),
      (s) => s.GetWriteBuf(big),
      (s) => s.PrintfV("%1$16777216s".repeat(15), ["a"]),
      (s) => s.assign(bytes, new wx.wxCSConv("CP1251")),
      () => wx.wxString.FromAscii(bytes),
      () => new wx.wxMBConvUTF7().cMB2WC(bytes),
      () => wx.wxSnprintf(big, "a"),
    ];
    const outcomes = ways.map((grow) => {
      const s = new wx.wxString("kept");
      try {
        grow(s);
        return `${grow} was allowed`;
      } catch (error) {
        return `${s} ${error.code} ${error.message.replace(/.*: /, "")}`;
      }
    });
    console.log([...new Set(outcomes)].join("\n"));
  };
  const env = { NODE: process.execPath, SCRIPT: `(${script})(require("${entry}"))` };
  // The cap counts the threads' stacks too, so their size is fixed with it.
  const command = 'ulimit -s 4096 && ulimit -d 400000 && "$NODE" -e "$SCRIPT"';
  expect(output("sh", ["-c", command], { env })).toBe("kept ERR_WX_LIMIT out of memory\n");
});

test.each([`eval '"x".repeat(1e6)'`, `eval 'wxPrintf("%1000000d", 1)'`, "vectors wxString.Mid --count 5000"])(
  "%s onto a full disk says so in one line",
  (command) => {
    const env = { NODE: process.execPath, CLI };
    expect(run("sh", ["-c", `"$NODE" "$CLI" ${command} > /dev/full`], { env })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^wxstring: .*no space left.*\n$/),
    });
  },
);

test("wxPrintf gives -1 on a full disk, as in C++, and the program goes on", () => {
  const env = { NODE: process.execPath, SCRIPT: 'console.error(require("wxstring").wxPrintf("%d", 1))' };
  expect(run("sh", ["-c", '"$NODE" -e "$SCRIPT" > /dev/full'], { env })).toMatchObject({ status: 0, stderr: "-1\n" });
});
