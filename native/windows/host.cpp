#ifdef _WIN32
#include <windows.h>

// Node-API is in the running program, whatever its name: Electron exports it too. The compiler calls an imported
// function through a pointer with this name, and each is set while the binary loads. Delay loading would set it in the
// first call, from a stub of dlltool's that does not save the registers in which a `double` is passed.
#define NODE_API_IMPORT(name) FARPROC __imp_##name = GetProcAddress(GetModuleHandleW(nullptr), #name);

extern "C" {
#include "node_api_imports.inc"
}
#endif
