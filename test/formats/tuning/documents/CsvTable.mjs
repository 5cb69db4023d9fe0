import { lower, toLongIn, trim } from "./wx.mjs";

const parts = `Item,Reference,Quantity,Value,Supplier,Notes
1,"C1,C2,C5",3,100 nF,Northgate Parts,
2,"C3,C4",2,4.7 µF,Northgate Parts,Low ESR
3,D1,1,Green LED,Brightway,"Fit last, after washing"
4,J1,1,"Header 0.1"" 2x5",Pinfield Ltd,"Keyed.
Pin 1 faces the edge."
5,J2,1,USB-C socket,Pinfield Ltd,
6,"R1,R2,R3,R4",4,10 kΩ,Northgate Parts,1% or better
7,R5,1,330 Ω,Northgate Parts,Sets the LED current
8,SW1,,Tactile switch,,Not fitted
9,U1,1,Microcontroller,Chipstore,Programmed before assembly
10,U2,1,3.3 V regulator,Chipstore
11,Y1,1,12 MHz,Chipstore,Load 18 pF
12,"H1,H2,H3,H4",4,M3 standoff,Fixings Direct,Nylon
`;

export default {
  example: [parts],
  port: (has) => (text) => {
    const table = { columns: [], rows: [], problems: [] };
    const width = (part) => (has("widthInUnits") ? part.length : [...part].length);
    const add = (fields, line) => {
      if (table.columns.length === 0) {
        const taken = new Set();
        for (const field of fields) {
          const base = trim(field) || "Column";
          let name = base;
          for (let n = 2; taken.has(lower(name)); n++) name = `${base} ${n}`;
          taken.add(lower(has("renamedNotTaken") ? base : name));
          table.columns.push({ name, width: width(name), numeric: true });
        }
      } else if (fields.length > table.columns.length) table.problems.push(`line ${line}: too many fields`);
      else {
        const row = table.columns.map((column, i) => {
          const field = fields[i] ?? "";
          if (field !== "" && toLongIn(field, -999999999, 999999999) === null) column.numeric = false;
          column.width = Math.max(column.width, ...field.split("\n").map(width));
          return field;
        });
        table.rows.push(row);
      }
    };
    const source = text.replace(/\r\n?/g, "\n");
    let fields = [];
    let field = "";
    let quoted = false;
    let started = false;
    let line = 1;
    let firstLine = 1;
    const endRecord = () => {
      if (has("emptyQuotedRowSkipped") ? fields.length > 0 || field !== "" : started)
        add([...fields, field], firstLine);
      fields = [];
      field = "";
      started = false;
      firstLine = line;
    };
    for (let i = 0; i < source.length; i++) {
      const c = source[i];
      if (c === "\n") line++;
      if (quoted) {
        if (c !== '"') field += c;
        else if (source[i + 1] === '"') field += source[++i];
        else quoted = false;
      } else if (c === "\n") endRecord();
      else {
        started = true;
        if (c === ",") {
          fields.push(field);
          field = "";
        } else if (c === '"' && field === "") quoted = true;
        else field += c;
      }
    }
    if (quoted) table.problems.push(`line ${firstLine}: unclosed quote`);
    else endRecord();
    return table;
  },
  witnesses: {
    widthInUnits: ["Item,Notes\n1,Fragile 📦\n"],
    renamedNotTaken: ["Item,Note,Note,Note\n1,a,b,c\n"],
    emptyQuotedRowSkipped: ['Name\nAda\n""\nGrace\n'],
  },
};
