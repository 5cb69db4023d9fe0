import { lower, split, trimRight } from "./wx.mjs";

const list = `- Move the workshop due:2024-03-29 #move
    The lease on the old unit ends on the 31st.
    Keys go back to the agent.
    - [x] Book a van #Phone
        - Compare three quotes
        - [x] Pay the deposit #money
    - [ ] Pack the tools due:2024-03-25
        - [ ] Drain the compressor
        - [ ] Crate the lathe #heavy #help
            Needs two people and the engine hoist.
    - [ ] Redirect the post

- Accounts #money
    * [X] Send the January invoices
    * [ ] File the VAT return due:2024-02-29
        Receipts are in the blue folder.

- [ ] Order oak for the hall table due:2024-04-12 #timber
- [ ] Sharpen the planer knives
`;

export default {
  example: [list],
  port: (has) => (text) => {
    const isDate = (date) => {
      if (!/^\d{4}-\d\d-\d\d$/.test(date)) return false;
      const [year, month, day] = date.split("-").map(Number);
      const leap = year % 4 === 0 && (has("centuryLeap") || year % 100 !== 0 || year % 400 === 0);
      return day >= 1 && day <= [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
    };
    const tasks = [];
    const warnings = [];
    const open = [];
    for (const [i, line] of split(text, "\n").map(trimRight).entries()) {
      const warn = (what) => warnings.push(`line ${i + 1}: ${what}`);
      if (line === "") continue;
      const [margin] = /^[ \t]*/.exec(line);
      let indent = 0;
      for (const c of margin) indent += c === " " ? 1 : has("tabIsFourSpaces") ? 4 : 4 - (indent % 4);
      while (open.at(-1)?.indent >= indent) open.pop();
      const parent = open.at(-1)?.index ?? -1;
      const body = line.slice(margin.length);
      if (!/^[-*] /.test(body)) {
        const owner = has("noteToLastTask") ? tasks.at(-1) : tasks[parent];
        if (parent < 0) warn("note outside a task");
        else owner.note += (owner.note === "" ? "" : "\n") + body;
        continue;
      }
      const { done = false, due = "" } = tasks[parent] ?? {};
      const task = { parent, done, title: "", due, note: "", tags: [] };
      let rest = body.slice(2);
      const box = lower(rest.slice(0, 3));
      if (box === "[x]" || box === "[ ]") rest = rest.slice(3);
      if (box === "[x]") task.done = true;
      for (const word of rest.match(/[^ \t]+/g) ?? []) {
        if (word.startsWith("due:")) {
          if (isDate(word.slice(4))) task.due = word.slice(4);
          else warn("bad date");
        } else if (word.startsWith("#") && word.length > 1) {
          const tag = lower(word.slice(1));
          if (!task.tags.includes(tag)) task.tags.push(tag);
        } else task.title += (task.title === "" ? "" : " ") + word;
      }
      open.push({ indent, index: tasks.length });
      tasks.push(task);
    }
    return { tasks, warnings };
  },
  witnesses: {
    tabIsFourSpaces: ["- Move\n    - Pack\n  \t- Clean\n"],
    noteToLastTask: ["- Move\n    - Pack\n    Keys go back to the agent.\n"],
    centuryLeap: ["- Renew the lease due:2100-02-29\n"],
  },
};
