#pragma once

#include <napi.h>
#include <wx/string.h>

#include <array>

#include "bridge/frame.h"
#include "bridge/objects.h"
#include "bridge/residents.h"
#include "bridge/scope.h"

namespace wxstring {

class Table;

/// All that belongs to one loaded copy of the TypeScript layer. There is one for each thread and entry, and more
/// where `vm` contexts load the package again.
struct Connection {
  /// `link` is the object that lib/wx/bridge/frame.ts hands to `connect`. The connection holds its parts weakly, or a
  /// `vm` context could never be collected; its function keeps them alive.
  Connection(const Table& calls, const Napi::Object& link);

  napi_env env;
  const Table& table;

  Frame frame;
  /// By position: the new values of edited strings.
  Napi::ObjectReference edits;
  Napi::FunctionReference makeError;

  Settings settings;
  Objects objects;
  Residents residents;
  /// By position: where a string that is not resident is rebuilt. Their values mean nothing between calls.
  std::array<wxString, Frame::positions> temporaries;
};

/// `connect(link)`: starts a connection, and returns the one function through which it makes every call.
Napi::Value connect(const Table& table, const Napi::CallbackInfo& info);

}  // namespace wxstring
