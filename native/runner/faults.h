// Faults that are noted without ending the worker. A search may meet one on thousands of inputs, and cannot afford a
// new process for each.
#pragma once

#include "batch.h"

namespace wxstring_runner {

// From now on they go into this batch, whose first fault is the call's answer.
void noteFaultsIn(Batch& batch);

// Safe in a signal handler. It gives false where no call is running, as while the program starts.
bool noteFault(const char* kind, const char* detail);

// Whether the current case has had one.
bool hasFault();

// How many assertions this worker has gone on after.
uint32_t passedAssertions();

// Ends the worker, as it has tried what a confined one may not. Safe in a signal handler. `path` may be null.
[[noreturn]] void endWithEffect(const char* deed, const char* call, const char* path);

}  // namespace wxstring_runner
