import { expect, test } from "vitest";
import { choose, explained } from "../../../lib/cpp/build/choice.js";
import { CompilerError } from "../../../lib/cpp/build/compiler-errors.js";
import { declarationsIn } from "../../../lib/cpp/source/declarations.js";
import { Functions, nameIn, spellingOf } from "../../../lib/cpp/source/names.js";
import { parse } from "../../../lib/cpp/source/parser.js";
import { sourceInText } from "../../../lib/cpp/source/text.js";

const SOURCE = `namespace app {
Text Cut(const Text& text) { return text; }
Text Cut(Text const& text, int count, bool isLeft = false);
Text Cut(const Text& text, int count, bool isLeft) { return text; }
template <class T> T Same(T value) { return value; }
int Print(const char* format, ...) { return 0; }
namespace a { enum Kind { x }; } namespace b { enum Kind { y }; }
int Sort(a::Kind) { return 1; }
int Sort(b::Kind) { return 2; }
class Url {
  Url() = default;
  Url(const Url& other);
  explicit Url(const Text& text);
  int At(int index) { return 1; }
  int At(int index) const { return 2; }
  int Size() const;
};
}
using namespace app;
int Url::Size() const { return 0; }`;
const functions = new Functions(declarationsIn(await parse(SOURCE)));

test.each([
  ["app::Cut(const Text&)", "app::Cut(const Text&)", 1],
  ["app::Cut(Text const &, int, bool)", "app::Cut(const Text&, int, bool)", 2],
  ["app::Sort(a::Kind)", "app::Sort(a::Kind)", 1],
  ["app::Sort(app::b::Kind)", "app::Sort(b::Kind)", 1],
  ["app::Url::Url", "app::Url::Url(const Text&)", 1],
  ["app::Url::At(int)", "app::Url::At(int)", 1],
  ["app::Url::At(int) const", "app::Url::At(int) const", 1],
  ["app::Url::Size", "app::Url::Size() const", 0],
])("%s is %s, and needs %d arguments", (name, spelling, fewest) => {
  const { overload, entry } = choose(nameIn(name), functions);
  expect([spellingOf(overload), entry]).toMatchObject([spelling, { fewest }]);
});

test("a name with several overloads is refused with the choices", () => {
  expect(() => choose(nameIn("app::Cut"), functions)).toThrow(
    "app::Cut is overloaded. Name one of these:\n  app::Cut(const Text&)\n  app::Cut(const Text&, int, bool)",
  );
});

test.each([
  ["Cut", "source has no function Cut: name it as app::Cut"],
  ["Nowhere", "source has no function Nowhere: 'Nowhere' was not declared"],
  ["app::Cut(double)", "has no overload with the parameters (double). Name one of these:\n  app::Cut(const Text&)"],
  ["app::Same", "is a template. Name it with its arguments, as in app::Same<wxString>"],
  ["app::Print", "[](const char* format) { return app::Print(format); }"],
])("where the call of %s does not compile, the error says why", (name, message) => {
  const error = new CompilerError(`wxstring-call:1:1: error: '${name}' was not declared in this scope`);
  expect(explained(error, nameIn(name), functions, sourceInText(SOURCE, "source")).message).toContain(message);
});

test.each(['F); system("x"', "a b", "F(int", ""])("%j is no name", (text) => expect(nameIn(text)).toBeUndefined());
