#include "sequence.h"

#include <vector>

#include "exceptions.h"
#include "faults.h"

namespace wxstring_runner {
namespace {

// As in lib/cpp/process/requests.ts.
enum CallFlag : uint32_t { mayChange = 1, makesObject = 2 };

std::vector<void*> numbered;
// In the order in which they were made.
std::vector<std::pair<void*, void (*)(void*)>> made;
std::vector<std::pair<const void*, void (*)(const void*, Writer&)>> outputs;
uint32_t nextNumber = 0;

void describeAll(const std::vector<Member>& members, Writer& out) {
  out.list(members.size());
  for (const Member member : members) {
    Reader request(reinterpret_cast<const char*>(&signatureRequest));
    member(request, out);
  }
}

void readOutput(size_t index, Reader& in, Writer& out) {
  in.count();
  in.count();
  outputs.at(index).second(outputs[index].first, out);
}

// Whether the sequence goes on.
bool call(const Member* members, size_t count, Reader& in, Writer& out) {
  const uint32_t index = in.count();
  const uint32_t flags = in.count();
  nextNumber = in.count();
  const uint32_t assertions = passedAssertions();
  bool hasThrown = false;
  out.list(2);
  out.settle();
  Trace::beginCall();
  try {
    index < count ? members[index](in, out) : readOutput(index - count, in, out);
  } catch (...) {
    noteException(out);
    hasThrown = true;
  }
  Trace::endCall(index, (flags & mayChange) != 0);
  out.flag(passedAssertions() != assertions);
  return !hasFault() && !(hasThrown && (flags & makesObject) != 0);
}

// Whatever ends a sequence, the next one starts with nothing.
struct Ending {
  bool keepsObjects;
  ~Ending() {
    made.clear();
    outputs.clear();
    keepsObjects ? keepLoans() : numbered.clear();
  }
};

}  // namespace

void* objectNumbered(uint32_t number) {
  if (number >= numbered.size() || numbered[number] == nullptr) throw Refused{"lost object"};
  return numbered[number];
}

void keepObject(void* object, void (*destroy)(void*)) {
  if (nextNumber >= numbered.size()) numbered.resize(nextNumber + 1);
  numbered[nextNumber] = object;
  made.emplace_back(object, destroy);
}

void noteOutput(const void* argument, void (*write)(const void*, Writer&)) { outputs.emplace_back(argument, write); }

void serveSequence(const Member* members, size_t count, Reader& in, Writer& out) {
  uint32_t left = in.count();
  if (left == signatureRequest) return describeAll({members, members + count}, out);
  const Ending ending{in.count() > 0};
  out.beginList();
  while (left > 0 && call(members, count, in, out)) --left;
  out.nothing();
  if (ending.keepsObjects || hasFault()) return;
  // What a destructor does is no method's doing.
  Trace::beginCall();
  for (auto each = made.rbegin(); each != made.rend(); ++each) each->second(each->first);
}

}  // namespace wxstring_runner
