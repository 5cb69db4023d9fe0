// The same work in plain C++, against the same wx. It reads "NAME COUNT" and prints the nanoseconds for each call.
#include <wx/crt.h>
#include <wx/fileconf.h>
#include <wx/log.h>
#include <wx/mstream.h>
#include <wx/string.h>

#include <chrono>
#include <clocale>
#include <fstream>
#include <functional>
#include <iostream>
#include <map>
#include <sstream>

#include "../oracle/zeroed_input.h"
#include "translations.h"

namespace {

std::string contentsOf(const std::string& path) {
  std::ostringstream contents;
  contents << std::ifstream(path, std::ios::binary).rdbuf();
  return contents.str();
}

}  // namespace

int main(int /*count*/, char** arguments) {
  const std::string folder = arguments[1];
  const wxCSConv cp1251("CP1251");
  const std::string bytes = contentsOf(folder + "/cp1251");
  const wxString russian(bytes.data(), cp1251, bytes.size());
  wxString prose = wxString::FromUTF8(contentsOf(folder + "/prose"));
  const wxString name = "cart";
  const wxString needle = "needle";
  const wxString fox = "fox";
  const wxString cat = "cat";
  std::vector<std::string> catalogues;
  std::ifstream paths(folder + "/catalogues");
  for (std::string path; std::getline(paths, path);) catalogues.push_back(contentsOf(path));
  wxString reports;
  const std::string settings = contentsOf(folder + "/settings");
  wxArrayString keys;
  std::ifstream keyLines(folder + "/keys");
  for (std::string key; std::getline(keyLines, key);) keys.Add(key);
  // As in the addon. At its first level wx prepares several trace messages for each line.
  wxLog::SetLogLevel(wxLOG_Warning);

  const std::map<std::string, std::function<size_t(int)>> work{
      {"format",
       [&](int index) { return wxString::Format(L"%s has %5d items at %.2f", name, index & 1023, 9.75).length(); }},
      {"catalogues",
       [&](int) {
         reports.Clear();
         for (const std::string& catalogue : catalogues) reports += report(catalogue, "CP1252");
         return reports.length();
       }},
      {"report", [&](int) { return (std::ofstream(folder + "/report") << reports.utf8_string()).good(); }},
      {"settings",
       [&](int) {
         ZeroedInput input(settings.data(), settings.size());
         wxFileConfig config(input);
         size_t length = 0;
         for (const wxString& key : keys) length += config.Read(key, name).length();
         wxMemoryOutputStream output;
         config.Save(output);
         return length + output.GetLength();
       }},
      {"decode", [&](int) { return wxString(bytes.data(), cp1251, bytes.size()).length(); }},
      {"encode", [&](int) { return russian.mb_str(cp1251).length(); }},
      {"find", [&](int) { return static_cast<size_t>(prose.Find(needle)); }},
      {"replace", [&](int) { return prose.Replace(fox, cat) + prose.Replace(cat, fox); }},
      {"upper", [&](int) { return prose.Upper().length(); }},
  };

  std::string chosen;
  for (int count = 0; std::cin >> chosen >> count;) {
    const auto& once = work.at(chosen);
    volatile size_t sink = 0;
    const auto start = std::chrono::steady_clock::now();
    for (int index = 0; index < count; ++index) sink = sink + once(index);
    std::cout << std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count() / count
              << std::endl;
  }
}
