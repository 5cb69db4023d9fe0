#include "bridge/table.h"
#include "conv/converter.h"
#include "conv/iconv_stop.h"
#include "conv/strict.h"
#include "conv/two_pass.h"
#include "string/guards.h"
#include "topics.h"

namespace wxstring {
namespace {

using State = Traits::State;
using Cuts = Traits::Cuts;

template <typename Conv, typename... Arguments>
std::unique_ptr<Converter> make(Traits traits, Arguments... arguments) {
  return std::make_unique<Converter>(std::make_unique<Conv>(arguments...), traits);
}

/// A connection's own copy of one of wx's global converters, so that no state passes between threads.
std::unique_ptr<Converter> copyOf(const wxMBConv& conv, Cuts cuts) {
  const GlobalsLock lock;
  return std::make_unique<Converter>(std::unique_ptr<wxMBConv>(conv.Clone()), Traits{State::none, cuts});
}

template <typename In>
size_t convertInto(Converter& self, std::optional<Span<Converted<In>>> target, const Padded<In>& source, size_t length,
                   Converter::Member member = Converter::Member::counted) {
  requireCount(source.size(), length, "srcLen");
  if constexpr (std::is_same_v<In, char>) self.screen(source, length, target ? target->size : 0);
  if (!target) return self.measure(source.data(), length, member);
  return self.convertInto(*target, source.data(), length, source.size() + 1, member);
}

template <typename In>
size_t convertTerminated(Converter& self, std::optional<Span<Converted<In>>> target, const Padded<In>& source,
                         size_t room) {
  if (target) {
    requireCount(target->size, room, "outLen");
    target->size = std::min(target->size, room);
  }
  return convertInto(self, target, source, wxNO_LEN, Converter::Member::terminated);
}

template <typename Unit>
std::optional<std::basic_string<Unit>> unlessNull(const wxCharTypeBuffer<Unit>& buffer, size_t length) {
  if (buffer.data() == nullptr) return std::nullopt;
  return std::basic_string<Unit>(buffer.data(), std::min(length, buffer.length()));
}

void addClasses(Table& table) {
  table.add("wxMBConvLibc", [] { return make<wxMBConvLibc>({State::none, Cuts::afterSpace}); });
  table.add("wxMBConvUTF7", [] { return make<wxMBConvUTF7>({State::copyable, Cuts::afterSpace, 1, true}); });
  table.add("wxMBConvStrictUTF8", [] { return make<wxMBConvStrictUTF8>({}); });
  table.add("wxMBConvUTF8", [](int options) {
    const bool maps = options != wxMBConvUTF8::MAP_INVALID_UTF8_NOT;
    return make<wxMBConvUTF8>(maps ? Traits{State::none, Cuts::afterSpace, 4} : Traits{}, options);
  });
  table.add("wxMBConvUTF16LE", [] { return make<wxMBConvUTF16LE>({}); });
  table.add("wxMBConvUTF16BE", [] { return make<wxMBConvUTF16BE>({}); });
  table.add("wxMBConvUTF32LE", [] { return make<wxMBConvUTF32LE>({}); });
  table.add("wxMBConvUTF32BE", [] { return make<wxMBConvUTF32BE>({}); });
  table.add("wxWhateverWorksConv", [] { return make<wxWhateverWorksConv>({State::none, Cuts::nowhere}); });
  table.add("wxCSConv", [](const wxString& name) {
    const GlobalsLock lock;
    return make<wxCSConv>(traitsOfCharset(name), name);
  });
  table.add("wxCSConv_Encoding", [](wxFontEncoding encoding) {
    const GlobalsLock lock;
    return make<wxCSConv>(traitsOfCharset(encoding), encoding);
  });
  table.add("wxConvAuto", [](wxFontEncoding fallback) {
    return make<wxConvAuto>({State::automatic, Cuts::onceDecided, 1, false, fallback}, fallback);
  });

  table.add("wxConvLibc", [] { return copyOf(wxConvLibc, Cuts::afterSpace); });
  table.add("wxConvFileName", [] { return copyOf(*wxConvFileName, Cuts::nowhere); });
  table.add("wxConvLocal", [] {
    const GlobalsLock lock;
    return make<wxCSConv, const wxCSConv&>(traitsOfCharset(wxFONTENCODING_SYSTEM), wxConvLocal);
  });
  table.add("Clone_Converter", [](Converter& self) { return self.clone(); });
}

void addMembers(Table& table) {
  table.add("ToWChar", [](Converter& self, std::optional<Span<wchar_t>> target, const Bytes& source, size_t length) {
    return convertInto(self, target, source, length);
  });
  table.add("FromWChar", [](Converter& self, std::optional<Span<char>> target, const Wide& source, size_t length) {
    return convertInto(self, target, source, length);
  });
  table.add("MB2WC", [](Converter& self, std::optional<Span<wchar_t>> target, const Bytes& source, size_t room) {
    return convertTerminated(self, target, source, room);
  });
  table.add("WC2MB", [](Converter& self, std::optional<Span<char>> target, const Wide& source, size_t room) {
    return convertTerminated(self, target, source, room);
  });
  table.add("cMB2WC", [](Converter& self, const Bytes& source, size_t length) {
    requireCount(source.size(), length, "srcLen");
    self.screen(source, length);
    size_t written = 0;
    const wxWCharBuffer buffer = TwoPass(self, source.size() + 1).cMB2WC(source.data(), length, &written);
    return unlessNull(buffer, written);
  });
  table.add("cWC2MB", [](Converter& self, const Wide& source, size_t length) {
    requireCount(source.size(), length, "srcLen");
    size_t written = 0;
    const wxCharBuffer buffer = TwoPass(self, source.size() + 1).cWC2MB(source.data(), length, &written);
    return unlessNull(buffer, written);
  });
  table.add("decode", [](Converter& self, const Bytes& bytes) -> Attempt<PrintableWide> {
    auto attempt = decode(self, bytes);
    if (const auto* const offset = std::get_if<size_t>(&attempt)) return *offset;
    return PrintableWide{std::get<Block<wchar_t>>(std::move(attempt))};
  });
  table.add("encode", [](Converter& self, const wxString& text) { return encode(self, text); });

  table.add("state", [](Converter& self) { return Printable{self.state()}; });
  table.add("GetMBNulLen", [](Converter& self) { return self.nulLength(); });
  table.add("GetMaxMBNulLen", [] { return wxMBConv::GetMaxMBNulLen(); });
  table.add("GetMaxCharLen", [](Converter& self) { return self.wx().GetMaxCharLen(); });
  table.add("IsUTF8", [](Converter& self) {
    const GlobalsLock lock;
    return self.wx().IsUTF8();
  });
  table.add("IsOk", [](Converter& self) {
    const auto* const conv = dynamic_cast<const wxCSConv*>(&self.wx());
    if (conv == nullptr) throw Failure{Failure::type, "this must be a wxCSConv"};
    return conv->IsOk();
  });
}

void addAutomatic(Table& table) {
  table.add("GetBOM", [](Converter& self) -> int { return self.automatic().GetBOM(); });
  table.add("GetEncoding", [](Converter& self) -> int { return self.automatic().GetEncoding(); });
  table.add("IsUsingFallbackEncoding", [](Converter& self) { return self.automatic().IsUsingFallbackEncoding(); });
  table.add("DetectBOM", [](Call& call) -> int {
    const Span<const char> bytes = call.array<const char>();
    const size_t length = call.integer();
    requireCount(bytes.size, length);
    return wxConvAuto::DetectBOM(bytes.data, std::min(length, bytes.size));
  });
  table.add("GetBOMChars", [](wxBOM bom) {
    Span<const char> bytes;
    bytes.data = wxConvAuto::GetBOMChars(bom, &bytes.size);
    return bytes;
  });
  table.add("GetFallbackEncoding", []() -> int {
    const GlobalsLock lock;
    return wxConvAuto::GetFallbackEncoding();
  });
  table.add("SetFallbackEncoding", [](wxFontEncoding encoding, Call& call) {
    const GlobalsLock lock;
    wxConvAuto::SetFallbackEncoding(encoding);
    call.throwIfAsserted();
    call.connection().settings.fallbackEncoding = encoding;
  });
}

/// What lib/wx/conv/streams needs.
void addPieces(Table& table) {
  table.add("cuts", [](Converter& self) { return static_cast<int>(self.cuts()); });
  table.add("decide", [](Converter& self, const Bytes& bytes) {
    self.screen(bytes, bytes.size());
    self.measure(bytes.data(), bytes.size());
    return settledOn(self.automatic().GetEncoding());
  });
  // The text if all of the bytes convert, and how many iconv has used up: `npos` if more input would not help.
  table.add("feed", [](Converter& self, const Bytes& bytes) -> std::pair<std::optional<PrintableWide>, size_t> {
    self.screen(bytes, bytes.size());
    takeIconvStop();
    if (auto text = self.convert(bytes.data(), bytes.size(), bytes.size()))
      return {PrintableWide{std::move(*text)}, bytes.size()};
    const std::optional<size_t> stop = takeIconvStop();
    return {std::nullopt, stop && !wasIconvCutShort() ? wxString::npos : stop.value_or(0)};
  });
}

}  // namespace

void addConverters(Table& table) {
  addPieces(table);
  addClasses(table);
  addMembers(table);
  addAutomatic(table);

  table.add("wxString_Bytes", [](const Bytes& bytes, Converter& conv, size_t length) {
    requireCount(bytes.size(), length);
    conv.screen(bytes, length);
    return wxString(bytes.data(), TwoPass(conv, bytes.size() + 1), length);
  });
  table.add("mb_str", [](const wxString& self, Converter& conv) {
    if (wxUSE_UNICODE_UTF8) requireMemoryToConvert(self);
    return self.mb_str(TwoPass(conv, storageOf(self).size()));
  });
}

}  // namespace wxstring
