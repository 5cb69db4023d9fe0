# Driven by lib/toolchain/addon.ts, which builds wxBase first and passes the *_DIR variables.
cmake_minimum_required(VERSION 3.16)
project(wxstring CXX)

foreach(variable WX_LIBRARY_DIR WX_SOURCE_DIR NODE_ADDON_API_DIR NODE_API_HEADERS_DIR)
  if(NOT ${variable})
    message(FATAL_ERROR "${variable} is not set. Build with: npx wxstring build")
  endif()
endforeach()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS native/*.cpp)
# That is the program which runs a user's C++.
list(FILTER sources EXCLUDE REGEX "/native/runner/[^/]*$")
add_library(wxstring MODULE ${sources})
set_target_properties(wxstring PROPERTIES
  PREFIX ""
  SUFFIX ".node"
  LIBRARY_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}"
  CXX_STANDARD 17
  # Files share many templates, which are then compiled once for a batch.
  UNITY_BUILD ON
  UNITY_BUILD_BATCH_SIZE 12
  CXX_STANDARD_REQUIRED ON
  CXX_VISIBILITY_PRESET hidden
  VISIBILITY_INLINES_HIDDEN ON)

target_include_directories(wxstring PRIVATE native)
target_include_directories(wxstring SYSTEM PRIVATE
  "${WX_LIBRARY_DIR}" "${WX_SOURCE_DIR}/include" "${NODE_ADDON_API_DIR}" "${NODE_API_HEADERS_DIR}/include")
target_compile_definitions(wxstring PRIVATE
  NAPI_VERSION=8 NAPI_CPP_EXCEPTIONS NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS NODE_ADDON_API_DISABLE_DEPRECATED
  __WXBASE__ wxUSE_GUI=0 _UNICODE _FILE_OFFSET_BITS=64)
target_compile_options(wxstring PRIVATE -Wall -Wextra "-ffile-prefix-map=${WX_SOURCE_DIR}=wx")
# wx first, for native/windows/as_msvc.h.
target_precompile_headers(wxstring PRIVATE <wx/arrstr.h> <wx/crt.h> <napi.h> <functional> <map> <mutex> <optional>)
# GCC vectorises their loops only at -O3.
set_source_files_properties(native/bridge/units.cpp native/conv/tally.cpp
  PROPERTIES COMPILE_OPTIONS -O3 SKIP_PRECOMPILE_HEADERS ON)
# Each says which private member of wx it needs.
set_source_files_properties(native/string/iterators.cpp native/files/text_file.cpp native/config/config.cpp
  PROPERTIES COMPILE_OPTIONS -fno-access-control)
set_source_files_properties(native/windows/host.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)

find_package(Threads REQUIRED)
target_link_libraries(wxstring PRIVATE "${WX_LIBRARY_DIR}/libwxbase.a" Threads::Threads ${CMAKE_DL_LIBS})

if(WIN32)
  include(native/cmake/windows.cmake)
elseif(APPLE)
  target_link_options(wxstring PRIVATE
    -undefined dynamic_lookup -Wl,-dead_strip
    -Wl,-exported_symbol,_napi_register_module_v1 -Wl,-exported_symbol,_node_api_module_get_api_version_v1)
  target_link_libraries(wxstring PRIVATE
    iconv objc "-framework CoreFoundation" "-framework Carbon" "-framework Cocoa" "-framework IOKit" "-framework Security")
else()
  # nodelete: Node unloads an addon with its last worker, but wx's thread-local keys and globals must stay valid.
  target_link_options(wxstring PRIVATE
    -Wl,--gc-sections -Wl,-z,nodelete "-Wl,--version-script=${CMAKE_SOURCE_DIR}/native/cmake/exports.map")
endif()
