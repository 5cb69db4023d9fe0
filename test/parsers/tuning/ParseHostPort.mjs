import { cutFirst, lower, toLong } from "./wx.mjs";

export default {
  example: "ftp.example.org:2121",
  port: (has) => (text) => {
    const secure = text.startsWith("sftp://");
    const address = secure ? text.slice(7) : text;
    const rest = address.slice((has("firstAt") ? address.indexOf("@") : address.lastIndexOf("@")) + 1);
    let host = rest;
    let digits = "";
    if (rest.startsWith("[")) {
      const [inside, after] = cutFirst(rest.slice(1), "]");
      if (!rest.includes("]") || (after !== "" && !after.startsWith(":"))) return null;
      [host, digits] = [inside, after.slice(1)];
    } else if (has("noBareIpv6") || rest.split(":").length <= 2) {
      [host, digits] = cutFirst(rest, ":");
    }
    let port = secure ? 22 : 21;
    if (digits !== "") {
      port = has("numberSyntax") ? Number(digits) : toLong(digits);
      if (!Number.isInteger(port) || port < 1 || port > 65535) return null;
    }
    if (host === "") return null;
    return { host: has("unicodeLowerCase") ? host.toLowerCase() : lower(host), port };
  },
  witnesses: {
    firstAt: "me@home@example.org",
    noBareIpv6: "2001:db8::1",
    numberSyntax: "example.org:1e3",
    unicodeLowerCase: "\u00c9cole.example",
  },
};
