#include <napi.h>

#include "bridge/connection.h"
#include "bridge/scope.h"
#include "bridge/table.h"
#include "build_info.h"
#include "topics.h"

namespace wxstring {
namespace {

Table makeTable() {
  Table table;
  for (auto* add :
       {addResidents, addConstruction, addCharacters, addEditing,      addParts,           addSearch, addNumbers,
        addOutput,    addStdEditing,   addStdSearch,  addWriteBuffers, addConverters,      addLocale, addPrintf,
        addTokenizer, addLists,        addIterators,  addUiLocale,     addNumberFormatter, addCrt,    addBinary,
        addFileNames, addTextStreams,  addTextFile,   addRecoder,      addConfig}) {
    add(table);
  }
  return table;
}

Napi::Object initialise(Napi::Env env, Napi::Object exports) {
  initialiseWx();
  static const Table table = makeTable();

  std::string names;
  for (const char* name : table.names()) names.append(names.empty() ? "" : " ").append(name);
  exports["names"] = names;
  exports["connect"] = Napi::Function::New(env, [](const Napi::CallbackInfo& info) { return connect(table, info); });
  describeBuild(exports);
  return exports;
}

}  // namespace
}  // namespace wxstring

using wxstring::initialise;
NODE_API_MODULE(wxstring, initialise)
