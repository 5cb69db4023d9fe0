// Lets the program run as if on another machine: at another time, in another folder, with no environment, and with no
// files but those of its tree. An answer that then changes rests on the machine. It does nothing unless
// lib/cpp/process/circumstances.ts has asked for it.
#pragma once

#include "system_calls.h"

namespace wxstring_runner {

// The initialisers and the workers run elsewhere. The supervisor needs the real files.
void hideMachine(bool shouldHide);

#ifdef WXSTRING_TRAPS_SYSTEM_CALLS
// Whether it is a call that only asks something, and that is trapped here.
bool readsTheMachine(const SystemCall& call);
#endif

}  // namespace wxstring_runner
