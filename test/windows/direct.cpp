// Calls Microsoft's DLL with no wx and none of MinGW's wrappers: each function is looked up by its exported name.
// Each line of the input is a function and its arguments, and gives a line of output. Text is "x" and then hex, with
// four digits for each unit, and a number is its bits in decimal.
#include <windows.h>

#include <cstdint>
#include <cstring>
#include <deque>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

namespace {

using Word = std::uint64_t;

/// What MSVC's start-up code asks for: _CRT_INTERNAL_PRINTF_LEGACY_WIDE_SPECIFIERS and _STANDARD_ROUNDING.
constexpr Word msvcOptions = (1 << 2) | (1 << 5);

bool wasRejected = false;

template <typename Result, typename... Arguments>
Result call(const std::string& name, Arguments... arguments) {
  static const HMODULE dll = GetModuleHandleW(L"ucrtbase.dll");
  const FARPROC function = GetProcAddress(dll, name.c_str());
  if (function == nullptr) ExitProcess(2);
  return reinterpret_cast<Result (*)(Arguments...)>(function)(arguments...);
}

template <typename Unit>
std::basic_string<Unit> textOf(const std::string& hex) {
  std::basic_string<Unit> text;
  for (size_t at = 1; at < hex.size(); at += 4) text += static_cast<Unit>(std::stoi(hex.substr(at, 4), nullptr, 16));
  return text;
}

std::string hexOf(const wchar_t* text) {
  std::string hex = "x";
  for (; *text != 0; ++text) {
    for (const int shift : {12, 8, 4, 0}) hex += "0123456789abcdef"[(*text >> shift) & 15];
  }
  return hex;
}

std::string format(const std::string& name, const std::vector<std::string>& words) {
  std::deque<std::wstring> texts;
  std::vector<Word> list;
  for (const std::string& word : words) {
    list.push_back(word[0] == 'x' ? reinterpret_cast<Word>(texts.emplace_back(textOf<wchar_t>(word)).c_str())
                                  : std::stoull(word));
  }
  static std::vector<wchar_t> buffer(1 << 16);
  const int result = call<int>(name, msvcOptions, buffer.data(), buffer.size(), list[0], nullptr, list.data() + 1);
  return result < 0 ? "failed" : hexOf(buffer.data());
}

/// The bits of the number, how many units were read, and whether it was out of range.
template <typename Unit>
std::string parse(const std::string& name, const std::vector<std::string>& words) {
  static void* const cLocale = call<void*>("_create_locale", 0, "C");
  const std::basic_string<Unit> text = textOf<Unit>(words[0]);
  Unit* end = nullptr;
  int& error = *call<int*>("_errno");
  Word bits = 0;
  // A function without "_l" ignores the locale after its arguments.
  if (words.size() == 1) {
    error = 0;
    const auto value = call<double>(name, text.c_str(), &end, cLocale);
    std::memcpy(&bits, &value, sizeof bits);
  } else {
    const int base = std::stoi(words[1]);
    error = 0;
    bits = call<Word>(name, text.c_str(), &end, base, cLocale);
  }
  const bool isOutOfRange = error == ERANGE;
  return std::to_string(bits) + ' ' + std::to_string(end - text.c_str()) + (isOutOfRange ? " 1" : " 0");
}

std::string answer(const std::string& name, const std::vector<std::string>& words) {
  const auto has = [&](const char* part) { return name.find(part) != std::string::npos; };
  if (name == "setlocale") return call<char*>(name, 0, textOf<char>(words[0]).c_str()) != nullptr ? "set" : "null";
  if (has("printf")) return format(name, words);
  if (has("wcsto")) return parse<wchar_t>(name, words);
  if (has("strto")) return parse<char>(name, words);
  if (has("tow")) return std::to_string(call<wchar_t>(name, std::stoi(words[0])));
  if (has("isw")) return std::to_string(call<int>(name, std::stoi(words[0])));
  const Word count = words.size() > 2 ? std::stoull(words[2]) : 0;
  if (has("wcs"))
    return std::to_string(call<int>(name, textOf<wchar_t>(words[0]).c_str(), textOf<wchar_t>(words[1]).c_str(), count));
  return std::to_string(call<int>(name, textOf<char>(words[0]).c_str(), textOf<char>(words[1]).c_str(), count));
}

}  // namespace

int main(int /*count*/, char** arguments) {
  // Wine's own DLL says so where a DOS program would be.
  if (std::memcmp(reinterpret_cast<char*>(GetModuleHandleW(L"ucrtbase.dll")) + 64, "Wine", 4) == 0) return 3;
  call<void*>(
      "_set_invalid_parameter_handler", +[] { wasRejected = true; });
  std::ifstream input(arguments[1]);
  std::ofstream output(arguments[2], std::ios::binary);
  for (std::string line, name; std::getline(input, line);) {
    std::istringstream parts(line);
    parts >> name;
    std::vector<std::string> words;
    for (std::string word; parts >> word;) words.push_back(word);
    wasRejected = false;
    const std::string result = answer(name, words);
    output << (wasRejected ? "fatal" : result) << '\n';
  }
}
