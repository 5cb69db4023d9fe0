// What a user's source has without including it.
#pragma once

#include <wx/any.h>
#include <wx/arrstr.h>
#include <wx/base64.h>
#include <wx/cmdline.h>
#include <wx/config.h>
#include <wx/convauto.h>
#include <wx/crt.h>
#include <wx/datetime.h>
#include <wx/datstrm.h>
#include <wx/dir.h>
#include <wx/ffile.h>
#include <wx/file.h>
#include <wx/fileconf.h>
#include <wx/filefn.h>
#include <wx/filename.h>
#include <wx/filesys.h>
#include <wx/fontmap.h>
#include <wx/hashmap.h>
#include <wx/intl.h>
#include <wx/log.h>
#include <wx/longlong.h>
#include <wx/math.h>
#include <wx/mstream.h>
#include <wx/numformatter.h>
#include <wx/regex.h>
#include <wx/sstream.h>
#include <wx/stdpaths.h>
#include <wx/string.h>
#include <wx/tarstrm.h>
#include <wx/textfile.h>
#include <wx/tokenzr.h>
#include <wx/txtstrm.h>
#include <wx/uri.h>
#include <wx/ustring.h>
#include <wx/utils.h>
#include <wx/variant.h>
#include <wx/vector.h>
#include <wx/wfstream.h>
#include <wx/xml/xml.h>
#include <wx/zipstrm.h>
#include <wx/zstream.h>
// Some builds of wx were configured on a system with an <xlocale.h>, which this one may lack.
#if !defined(HAVE_XLOCALE_H) || __has_include(<xlocale.h>)
#include <wx/xlocale.h>
#endif
#if __has_include(<wx/uilocale.h>)
#include <wx/uilocale.h>
#endif

#include <algorithm>
#include <climits>
#include <cmath>
#include <cstring>
#include <iostream>
#include <iterator>
#include <limits>
#include <map>
#include <memory>
#include <set>
#include <sstream>
#include <stdexcept>
#include <tuple>
#include <vector>
#if __cplusplus >= 201703L
#include <optional>
#include <string_view>
#endif

#include "verdicts.h"
