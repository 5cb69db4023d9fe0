import { upper } from "./wx.mjs";

export default {
  example: "978-0-306-40615-7",
  port: (has) => (text) => {
    const checkDigit = (digits) => {
      let sum = 0;
      for (let i = 0; i < 12; i++) sum += Number(digits[i]) * (i % 2 === 0 ? 1 : 3);
      return has("checkDigitTen") ? 10 - (sum % 10) : (10 - (sum % 10)) % 10;
    };
    const code = upper(text)
      .replace(/^ISBN/, "")
      .replace(has("anyWhiteSpace") ? /[-\s]/g : /[- ]/g, "");
    if ((has("noCheckX") ? /^\d{10}$/ : /^\d{9}[\dX]$/).test(code)) {
      const sum = [...code].reduce((total, c, i) => total + (10 - i) * (c === "X" ? 10 : Number(c)), 0);
      const longer = `978${code.slice(0, 9)}`;
      return sum % 11 === 0 ? longer + checkDigit(longer) : "";
    }
    if (!(has("missing979") ? /^978\d{10}$/ : /^97[89]\d{10}$/).test(code)) return "";
    return Number(code[12]) === checkDigit(code) ? code : "";
  },
  witnesses: {
    checkDigitTen: "978-3-16-148410-0",
    anyWhiteSpace: "978\t0306406157",
    noCheckX: "0-8044-2957-X",
    missing979: "979-10-90636-07-1",
  },
};
