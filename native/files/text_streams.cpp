// A text stream refers to its byte stream and its converter, whose JavaScript owners its own keeps alive.
#include <wx/txtstrm.h>

#include "bridge/table.h"
#include "files/memory_streams.h"
#include "files/stream_converter.h"
#include "string/guards.h"
#include "string/numbers.h"
#include "topics.h"

namespace wxstring {
namespace {

struct TextInput : Object, wxTextInputStream {
  using wxTextInputStream::wxTextInputStream;

  [[nodiscard]] size_t footprint() const override { return sizeof *this + footprintOf(m_separators); }
};

struct TextOutput : Object, wxTextOutputStream {
  TextOutput(MemoryOutput& output, wxEOL mode, const wxMBConv& conv)
      : wxTextOutputStream(output, mode, conv), bytes(output) {}

  [[nodiscard]] size_t footprint() const override { return sizeof *this; }

  MemoryOutput& bytes;
};

template <typename Result, typename Number>
void addIntegerReader(Table& table, const char* name, Number (wxTextInputStream::*read)(int)) {
  table.add(name, [read](TextInput& self, int base) {
    // After its assertion, wx would use up a word and hand the base to the C library.
    if (base != 0 && (base < 2 || base > 36)) Scope::current().stopAtAssertion();
    const Number value = (self.*read)(base);
    if constexpr (std::is_same_v<Result, double>) {
      return static_cast<double>(value);
    } else {
      return Result{value};
    }
  });
}

template <typename Value>
void addWriter(Table& table, const char* name, void (wxTextOutputStream::*write)(Value)) {
  table.add(name, [write](TextOutput& self, Value value, Call& call) {
    if constexpr (std::is_same_v<Value, const wxString&>) requireMemory(storageOf(value).size() * 32);
    (self.*write)(value);
    call.connection().objects.recount(self.bytes);
  });
}

void addMemoryStreams(Table& table) {
  table.add("wxMemoryInputStream", [](const Bytes& bytes, size_t length) {
    requireCount(bytes.size(), length);
    return std::make_unique<MemoryInput>(bytes.data(), length == wxNO_LEN ? std::strlen(bytes.data()) : length);
  });
  table.add("bytes_Input", [](MemoryInput& self) { return self.bytes; });
  table.add("Eof_Input", [](MemoryInput& self) { return self.stream.Eof(); });
  table.add("IsOk_Input", [](MemoryInput& self) { return self.stream.IsOk(); });
  table.add("GetLastError", [](MemoryInput& self) -> int { return self.stream.GetLastError(); });
  table.add("TellI", [](MemoryInput& self) { return static_cast<double>(self.stream.TellI()); });

  table.add("wxMemoryOutputStream", [] { return std::make_unique<MemoryOutput>(); });
  table.add("bytes_Output", [](MemoryOutput& self) { return self.bytes(); });
  table.add("TellO", [](MemoryOutput& self) { return static_cast<double>(self.TellO()); });
  table.add("CopyTo", [](MemoryOutput& self, std::optional<Span<char>> target, size_t length) {
    requireCount(target.value().size, length);
    // wx would hand memcpy an empty stream's null pointer.
    if (self.bytes().size == 0) return size_t{0};
    // wx asserts on a null pointer, which is what an empty array has.
    char none = 0;
    return self.CopyTo(target->size != 0 ? target->data : &none, std::min(length, target->size));
  });
}

void addTextInput(Table& table) {
  table.add("wxTextInputStream", [](MemoryInput& input, const wxString& separators, Converter& conv) {
    return std::make_unique<TextInput>(input.stream, separators, StreamConverter(conv));
  });
  table.add("ReadLine", [](TextInput& self) { return self.ReadLine(); });
  table.add("ReadWord", [](TextInput& self) { return self.ReadWord(); });
  table.add("ReadDouble", [](TextInput& self) { return self.ReadDouble(); });
  table.add("GetChar_Stream", [](TextInput& self) { return wxUniChar(self.GetChar()); });
  table.add("GetStringSeparators", [](TextInput& self) { return self.GetStringSeparators(); });
  table.add("SetStringSeparators", [](TextInput& self, const wxString& separators, Call& call) {
    self.SetStringSeparators(separators);
    call.connection().objects.recount(self);
  });
  addIntegerReader<double>(table, "Read8", &wxTextInputStream::Read8);
  addIntegerReader<double>(table, "Read16", &wxTextInputStream::Read16);
  addIntegerReader<double>(table, "Read32", &wxTextInputStream::Read32);
  addIntegerReader<Unsigned>(table, "Read64", &wxTextInputStream::Read64);
  addIntegerReader<double>(table, "Read8S", &wxTextInputStream::Read8S);
  addIntegerReader<double>(table, "Read16S", &wxTextInputStream::Read16S);
  addIntegerReader<double>(table, "Read32S", &wxTextInputStream::Read32S);
  addIntegerReader<Signed>(table, "Read64S", &wxTextInputStream::Read64S);
}

void addTextOutput(Table& table) {
  table.add("wxTextOutputStream", [](MemoryOutput& output, wxEOL mode, Converter& conv) {
    return std::make_unique<TextOutput>(output, mode, StreamConverter(conv));
  });
  table.add("GetMode_Stream", [](TextOutput& self) -> int { return self.GetMode(); });
  table.add("PutChar", [](TextOutput& self, wxUniChar ch, Call& call) {
    self.PutChar(static_cast<wxChar>(ch.GetValue()));
    call.connection().objects.recount(self.bytes);
  });
  table.add("Flush", [](TextOutput& self) { self.Flush(); });
  table.add("SetMode", [](TextOutput& self, wxEOL mode) { self.SetMode(mode); });
  addWriter(table, "WriteString", &wxTextOutputStream::WriteString);
  addWriter(table, "WriteDouble", &wxTextOutputStream::WriteDouble);
  addWriter(table, "Write8", &wxTextOutputStream::Write8);
  addWriter(table, "Write16", &wxTextOutputStream::Write16);
  addWriter(table, "Write32", &wxTextOutputStream::Write32);
  addWriter(table, "Write64", &wxTextOutputStream::Write64);
}

}  // namespace

void addTextStreams(Table& table) {
  addMemoryStreams(table);
  addTextInput(table);
  addTextOutput(table);
}

}  // namespace wxstring
