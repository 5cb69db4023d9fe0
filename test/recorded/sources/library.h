inline int Larger(int first, int second) { return first < second ? second : first; }
template <class T>
int SizeOf(T value) {
  return value.size();
}
