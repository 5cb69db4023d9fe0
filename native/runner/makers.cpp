#include "makers.h"

#include "exceptions.h"
#include "trace.h"

namespace wxstring_runner {

Making::Making() : wasMaking_(Trace::setMaking(true)) {}
Making::~Making() { Trace::setMaking(wasMaking_); }

void Making::refuse() { throw Refused{"the constructor of an argument threw " + thrownText()}; }

}  // namespace wxstring_runner
