#ifdef _WIN32
#include <windows.h>
// delayimp.h needs windows.h first.
#include <delayimp.h>

namespace {

/// Resolves "node.exe" to the running program, whatever its name: Electron exports Node-API too.
FARPROC WINAPI findHost(unsigned event, PDelayLoadInfo /*info*/) {
  return event == dliNotePreLoadLibrary ? reinterpret_cast<FARPROC>(GetModuleHandleW(nullptr)) : nullptr;
}

}  // namespace

PfnDliHook __pfnDliNotifyHook2 = findHost;
#endif
