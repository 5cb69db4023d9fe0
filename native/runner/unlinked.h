#pragma once

namespace wxstring_runner {

// wxInitialize asks each registered class whether it is a module, and so reads all its bases. Those of the GUI are not
// linked. So a class with such a base is not registered meanwhile.
bool initializeWx();

}  // namespace wxstring_runner
