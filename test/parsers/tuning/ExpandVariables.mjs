// biome-ignore-all lint/suspicious/noTemplateCurlyInString: this is the syntax that the subject expands.
const VALUES = new Map(Object.entries({ HOME: "/home/ada", PROJECT: "amp", SUFFIX: "" }));

export default {
  example: "${HOME}/boards/$PROJECT.pcb",
  port: (has) => (text) => {
    const pattern = has("noDigitsInName") ? /\$(?:\$|\{([^}]*)\}|([A-Za-z_]*))/g : /\$(?:\$|\{([^}]*)\}|(\w*))/g;
    return text.replace(pattern, (whole, braced, bare) => {
      if (whole === "$$") return has("dollarsKept") ? whole : "$";
      const body = braced ?? bare;
      const mark = body.indexOf(":-");
      const value = VALUES.get(mark < 0 ? body : body.slice(0, mark));
      if (mark >= 0) {
        const fallback = body.slice(mark + 2);
        return has("emptyValueBeatsDefault") ? (value ?? fallback) : value || fallback;
      }
      return has("emptyValueIsUnknown") ? value || whole : (value ?? whole);
    });
  },
  witnesses: {
    noDigitsInName: "$PROJECT2",
    dollarsKept: "5$$",
    emptyValueBeatsDefault: "${SUFFIX:-old}",
    emptyValueIsUnknown: "a${SUFFIX}",
  },
};
