// Members, constructors, overloads, wrappers, and the types that hold other values.
import { describe, expect, test } from "vitest";
import { cppFunction } from "wxstring/cpp";
import { assertParity, findDifferences } from "wxstring/parity";
import { thrown } from "../support/entries.js";
import { oneIn, slowTest } from "../support/extent.js";
import { wrapperIn } from "./trees.js";

const records = `extern "C" { typedef struct { int x; char name[8]; } Plain; }
WX_DECLARE_STRING_HASH_MAP(int, Counts);
namespace app {
class Utf8 { std::string bytes; public: Utf8(const wxString& text) : bytes(text.utf8_str()) {} operator wxString() const { return wxString::FromUTF8(bytes); } };
struct Base { int id = 7; };
class Node : public Base {
  enum class Shade { dark = 4, light = 9 };
  wxString label; Shade shade = Shade::dark; unsigned flag : 1; std::vector<Node> children; void* parent = nullptr;
 public:
  Node() : flag(0) {}
};
auto Echo(Node node, Utf8 text, std::map<wxString, int> map, std::set<int> set, wxFileName path, wxDateTime date, std::optional<int> maybe,
          std::string_view view, std::unique_ptr<wxString> owned, std::pair<int, wxString> pair, Counts counts) {
  return std::make_tuple(node, text, map, set, path.GetExt(), path, date, maybe, view, std::move(owned), pair, counts, Plain{1, "ab"});
}
struct Shape { virtual int Sides() = 0; };
struct Tokens : std::vector<int> { int errorAt = 3; };
struct Tagged { Tagged(const wxString& = "") {} operator wxString() const { return text; } wxString text, tag; };
struct Page { int main = 4; Tokens tokens; Tagged tagged; std::shared_ptr<Shape> shape; };
Page Read() { return {}; }
int Width(const Node& node) { return node.id > 3; }
}`;

const source = `namespace app {
class Url {
 public:
  Url() = default;
  explicit Url(const wxString& text) { Parse(text); }
  bool Parse(const wxString& text, wxString* rest = nullptr) { host = text.BeforeFirst('/', rest); ++uses; return !host.empty(); }
  size_t Length(const wxString& more) const { return host.length() + more.length(); }
 private:
  wxString Secret() const { return host + "!"; }
  wxString host;
  int uses = 0;
};

struct Options { void* opaque; };
class Table {
 public:
  Table(const wxString& name, Options* options) : prefix(name) {}
  wxString Upper(const wxString& text) { return text.Upper(); }
  wxString Join(const wxString& text) { return prefix + text; }
 private:
  wxString prefix;
};
struct Shape { virtual int Sides() = 0; int Twice() { return 2 * Sides(); } };

wxString Cut(const wxString& text) { return text.Left(1); }
wxString Cut(wxString const& text, int count, bool isLeft = false);
wxString Cut(const wxString& text, int count, bool isLeft) { return isLeft ? text.Left(count) : text.Right(count); }
template <class T> T Same(T value) { return value; }
int Fill(const wxString& text, char* buffer, size_t size) { return 0; }
int Use(const wxString& text, Shape& shape, void* context = nullptr) { return 0; }
int Ignore(const wxString& text, void* context = nullptr) { return text.length(); }
Options Make(const wxString& text) { return {}; }
int Print(const char* format, ...) { return 0; }
namespace a { enum Kind { x }; } namespace b { enum Kind { y }; }
int Sort(a::Kind) { return 1; }
int Sort(b::Kind) { return 2; }
}`;
const named = (name: string, options = {}) => cppFunction({ source, name: `app::${name}`, timeout: 500, ...options });

describe("structs, maps, dates and the like", () => {
  const echo = named("Echo", { source: records });
  const leaf = { id: 7, label: "", shade: 4, flag: 0, children: [] };
  const node = { id: 1, label: "a", shade: 9, flag: 1, children: [leaf] };
  const values = [node, "é", [["a", 1]], [1, 2], "x/y.z", "2024-02-29T13:05:00.007", 3, "v", "o", [1, "p"], [["k", 2]]];

  test("come back as they went", () => {
    expect(echo(...values)).toEqual([...values.slice(0, 4), "z", ...values.slice(4), { x: 1, name: "ab" }]);
  });

  test("null is nothing, and a field that is left out has its default", () => {
    const result = echo(...values.with(0, {}).with(5, null).with(6, null).with(8, null));
    expect([result[0], result[6], result[7], result[9]]).toEqual([leaf, null, null, null]);
  });

  test("a field that cannot be passed is an assumption", () => {
    expect(echo.assumptions).toContain("of app::Node, parent cannot be passed, and the answer leaves that out");
  });

  test("so is what a list, a text or a derived class has besides; and a member may be named main", () => {
    const read = named("Read", { source: records });
    expect(read()).toEqual({ main: 4, tokens: [], tagged: "", shape: null });
    expect(read.assumptions.map((each) => each.split(" is passed ")[0])).toEqual([
      "app::Tokens",
      "app::Tagged",
      "app::Shape",
    ]);
  });

  test.each([
    [0, { lable: "" }, 'node may have the keys id, label, shade, flag, children, got "lable"'],
    [0, { children: [{ id: "1" }] }, "node.children, item 1,.id must be a safe integer"],
    [0, [], "node must be an object"],
    [2, [["a"]], "must be an array of 2 items"],
    [3, [1, 1], "must not have a key twice"],
    [5, "2024-02-29", "date must be a local time such as"],
    [5, "2023-02-29T13:05:00.000", "a date must exist"],
  ])("argument %d cannot be %j", (at, value, message) => {
    expect(() => echo(...values.with(at, value))).toThrow(TypeError);
    expect(() => echo(...values.with(at, value))).toThrow(message);
  });

  test("the kit makes them, with the values of a private enum, and shrinks them", () => {
    const shades = new Set();
    const port = ({ id, shade }) => shades.add(shade) && +(id > 4);
    const { differences } = findDifferences(named("Width", { source: records }), port, { seed: 1, runs: 3000 });
    expect([differences[0].inputs, [...shades].sort()]).toEqual([[{ ...leaf, id: 4 }], [4, 9]]);
    expect(findDifferences(echo, () => 0, { seed: 1, runs: 200, ignore: () => true }).cases).toBe(200);
  });
});

describe("members", () => {
  const parse = named("Url::Parse");

  test("one that is not const gives its object, which is new for each call", () => {
    const answer = { result: true, self: { host: "a", uses: 1 }, after: ["b"] };
    expect([parse("a/b"), parse("a/b")]).toEqual([answer, answer]);
  });

  test("a const one gives its result, even a private one, and a constructor its object", () => {
    expect([named("Url::Length")("ab"), named("Url::Secret")(), named("Url::Url")("a/b")]).toEqual([
      2,
      "!",
      { host: "a", uses: 1 },
    ]);
  });

  test("fields choose what counts, and a wrong one is refused", () => {
    expect(named("Url::Parse", { fields: ["host"] })("a").self).toEqual({ host: "a" });
    expect(() => named("Url::Parse", { fields: ["hots"] })).toThrow(
      '(host, uses), got "hots", and the nearest is host',
    );
    expect(() => named("Url::Length", { fields: ["host"] })).toThrow("it gives no struct or object");
  });

  slowTest("a port that is wrong only in the object differs", () => {
    const port = (uses) => (text) => {
      const [host, ...rest] = text.split("/");
      return { result: host !== "", self: { host, uses }, after: [rest.join("/")] };
    };
    const options = { seed: 1, runs: 2000, alphabet: "ascii" };
    expect(assertParity(parse, port(1), options).cases).toBe(2000);
    expect(findDifferences(parse, port(2), options).differences[0].case.result.self).toEqual({ host: "", uses: 1 });
  });

  test("with no object, one that does not touch it works, and one that does shows a wrapper that works", () => {
    const upper = named("Table::Upper");
    expect([upper("a"), upper.assumptions]).toEqual(["A", [expect.stringContaining("runs without an object")]]);
    const error = thrown(() => named("Table::Join")("a"));
    expect(error.code).toBe("ERR_WX_UNLINKED");
    const wrapper = wrapperIn(error).replace("<Options", "<app::Options");
    expect(named("Join", { wrapper })("x", "y")).toBe("xy");
  });
});

describe("overloads and templates", () => {
  test("are named by their parameters, and keep their own defaults", () => {
    const cut = named("Cut(wxString const &, int, bool)");
    expect([named("Cut(const wxString&)")("abc"), cut("abc", 2), cut("abc", 2, true), named("Same<int>")(3)]).toEqual([
      "a",
      "bc",
      "ab",
      3,
    ]);
    expect(() => cut("abc")).toThrow("count must be a safe integer");
  });

  test("are told apart by the namespaces of their types", () => {
    expect(named("Sort(app::b::Kind)")(0)).toBe(2);
  });

  test("are refused with the choices where none fits", () => {
    expect(() => named("Cut(double)")).toThrow("Name one of these:\n  app::Cut(const wxString&)");
  });
});

describe("wrappers", () => {
  test("reach private members and the file's macros, and the name is only a label", () => {
    const wrapper = '[](const wxString& text) { app::Url url(text); return url.Secret() + wxT("?"); }';
    const wrapped = cppFunction({ source, name: "any label", wrapper });
    expect([wrapped.name, wrapped("a/b")]).toEqual(["any label", "a!?"]);
    expect(() => wrapped(1)).toThrow("any label: text must be a string");
  });

  test.each(
    oneIn(2, [
      ["Fill", "parameter buffer of app::Fill has the type char"],
      ["Use", "parameter shape of app::Use has the type app::Shape"],
      ["Make", "app::Make gives the type app::Options"],
      ["Print", "takes any number of arguments"],
      ["Shape::Twice", "its class is abstract"],
    ]),
  )("the error for %s has one that compiles as it is printed", (name, message) => {
    const error = thrown(() => named(name)());
    expect(error.message).toContain(message);
    expect(named(name, { wrapper: wrapperIn(error) }).language).toBe("C++");
  });

  test("a buffer's size is not left to the inputs", () => {
    expect(wrapperIn(thrown(() => named("Fill")))).toContain("&buffer[0], buffer.size())");
  });

  test("one that still has a placeholder gives no answer", () => {
    const wrapped = named("Make", { wrapper: wrapperIn(thrown(() => named("Make"))) });
    expect(() => wrapped("a")).toThrow("still has a wxstring_todo");
  });

  test("none is needed for a parameter that has a default", () => {
    const ignore = named("Ignore");
    expect([ignore("ab"), ignore.assumptions]).toEqual([
      2,
      [expect.stringMatching(/void ?\* context always has its default/)],
    ]);
  });

  test.each([
    ["[](wxString text) {\n  return nope; }", /wrapper:2:10: error/],
    ["[](auto text) { return text; }", /must have a type other than auto/],
    ["app::Cut", /wrapper must be a C\+\+ lambda/],
  ])("%j is refused", (wrapper, message) => {
    expect(() => named("F", { wrapper })).toThrow(message);
  });
});
