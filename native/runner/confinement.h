// Keeps a worker that gets generated inputs from changing anything outside its scratch folder, from starting a program
// and from using the network. An attempt ends the worker, with the fault "effect".
#pragma once

namespace wxstring_runner {

// The supervisor has one. It does nothing unless lib/cpp/process/circumstances.ts has asked for it.
class Confinement {
 public:
  Confinement();
  Confinement(const Confinement&) = delete;
  Confinement& operator=(const Confinement&) = delete;
  ~Confinement();

  // Before each new worker, which so finds nothing of an earlier one.
  static void emptyScratchFolder();
  // In a new worker. False where it has to be confined, and the system cannot do that.
  static bool enter();
};

}  // namespace wxstring_runner
