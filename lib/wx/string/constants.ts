/** `size_t(-1)`: no position, or all that is left. */
export const npos = -1;
/** What `Find` gives when there is no match. */
export const wxNOT_FOUND = -1;
/** An older name for `npos`. */
export const wxSTRING_MAXLEN = -1;
/** As a length: up to the first NUL. */
export const wxNO_LEN = -1;
/** What `ToWChar` and `FromWChar` give when they fail. */
export const wxCONV_FAILED = -1;
/** The empty text. As in C++, it is not a `wxString`, and cannot be changed. */
export const wxEmptyString = "";
