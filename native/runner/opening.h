/* Comes before each of the user's sources, which may be C. */

/* The source may be a whole program. */
#define main wxstringUsersMain

/* The friend that lib/cpp/build/records.ts gives to each class. */
struct wxstringAccess;
