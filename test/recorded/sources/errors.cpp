#include "library.h"
int Fine() { return 1; }
int Misspelt() { return nope; }
int Instantiates() { return SizeOf(7); }
static int Pick(long) { return 1; }
static int Pick(Unknown::Small) { return 2; }
int Picks() { return Pick(3); }
struct Row {
  Unknown id;
  int low;
};
static bool isFilled = Fine() + missing;
