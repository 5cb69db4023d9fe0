int Count(const char* text);
extern int g_missing;
int main() { return Count("a") + g_missing; }
