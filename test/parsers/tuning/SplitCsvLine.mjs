import { trim } from "./wx.mjs";

export default {
  example: 'R1,10k,"Resistor, 1%",0603',
  port: (has) => (text) => {
    const lead = text.split(";").length - text.split(",").length;
    const separator = lead > 0 || (has("tieGoesToSemicolon") && lead === 0) ? ";" : ",";
    const fields = [];
    let field = "";
    let inQuotes = false;
    let wasQuoted = false;
    for (let i = 0; i < text.length; i++) {
      const c = text[i];
      if (inQuotes && c === '"' && text[i + 1] === '"') {
        field += c;
        i++;
      } else if (inQuotes && c === '"') {
        inQuotes = false;
      } else if (!inQuotes && c === '"' && (field === "" || has("quoteOpensAnywhere"))) {
        inQuotes = true;
        wasQuoted = true;
      } else if (!inQuotes && c === separator) {
        fields.push(wasQuoted ? field : trim(field));
        field = "";
        if (!has("quotedFlagNotReset")) wasQuoted = false;
      } else {
        field += c;
      }
    }
    if (inQuotes) return [];
    if (field !== "" || !has("emptyLastFieldDropped")) fields.push(wasQuoted ? field : trim(field));
    return fields;
  },
  witnesses: {
    tieGoesToSemicolon: "a,b;c",
    quoteOpensAnywhere: 'disk,3.5" drive',
    quotedFlagNotReset: '"a", b',
    emptyLastFieldDropped: "a,b,",
  },
};
