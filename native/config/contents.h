#pragma once

#include <memory>

#include "config/config.h"
#include "conv/converter.h"
#include "files/memory_streams.h"

// From a file's bytes to a config, and back. Where wx would lose text on the way, these throw, and leave the stream as
// it was.
namespace wxstring {

std::unique_ptr<Config> loadConfig(MemoryInput& input, Converter& conv);

bool saveConfig(Config& config, MemoryOutput& output, Converter& conv);

}  // namespace wxstring
