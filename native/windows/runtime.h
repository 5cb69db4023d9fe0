#pragma once

#ifdef _WIN32
#include <cstdlib>
#include <string>

namespace wxstring {

/// Whether a loaded DLL is Wine's imitation.
bool isWines(const void* module);

/// Whose ucrtbase.dll this process has loaded, and its version.
std::string runtimeName();

/// Microsoft's runtime ends the process on a parameter that it rejects. The guards refuse each that is known. Should
/// another version reject more, then while one of these exists that fails the thread's current call instead.
class ParameterTrap {
 public:
  ParameterTrap();
  ~ParameterTrap();
  ParameterTrap(const ParameterTrap&) = delete;
  ParameterTrap& operator=(const ParameterTrap&) = delete;

 private:
  _invalid_parameter_handler outer_;
};

}  // namespace wxstring
#endif
