#pragma once

#include <napi.h>
#include <wx/string.h>

#include <memory>
#include <vector>

#include "bridge/arrays.h"
#include "bridge/objects.h"
#include "bridge/scope.h"

namespace wxstring {

class Table;

/// All that belongs to one loaded copy of the TypeScript layer. There is one for each thread and entry, and more
/// where `vm` contexts load the package again.
struct Connection {
  /// `link` is the object that lib/bridge/frame.ts hands to `connect`. The connection holds its parts weakly, or a `vm`
  /// context could never be collected; its function keeps them alive.
  Connection(const Table& calls, const Napi::Object& link);

  napi_env env;
  const Table& table;

  /// The frame: the arguments of the next call, as lib/bridge/frame.ts lays them out.
  Span<double> words;
  Span<const char16_t> units;
  Napi::ObjectReference values;

  Napi::FunctionReference makeError;

  Settings settings;
  Objects objects;
  std::vector<std::unique_ptr<wxString>> residents;
  /// Arguments are rebuilt in these, which keep their capacity from call to call.
  std::vector<std::unique_ptr<wxString>> temporaries;
  /// The short string that a call last had as its first argument. The next one often has the same.
  wxString recent;
};

/// `connect(link)`: starts a connection, and returns the one function through which it makes every call.
Napi::Value connect(const Table& table, const Napi::CallbackInfo& info);

}  // namespace wxstring
