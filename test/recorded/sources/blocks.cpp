#include "library.h"
void Check(int count);
static int Twice(int count) { return count + count; }
int Count(const char* text) {
  int count = 0;
  for (; *text != 0; ++text) {
    if (*text == ';') {
      break;
    }
    count = Larger(count, 0) + 1;
  }
  Check(count);
  count = Twice(count);
  return count;
}
