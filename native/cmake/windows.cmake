if(NOT MINGW)
  message(FATAL_ERROR "On Windows, wxstring builds with MinGW-w64 only.")
endif()

# The functions that windows/host.cpp looks up in whichever program is the host.
file(STRINGS "${NODE_API_HEADERS_DIR}/def/node_api.def" imports REGEX "^(napi|node_api)_")
list(TRANSFORM imports REPLACE "^(.+)$" "NODE_API_IMPORT(\\1)\n")
file(WRITE "${CMAKE_BINARY_DIR}/generated/node_api_imports.inc" ${imports})

target_include_directories(wxstring PRIVATE "${CMAKE_BINARY_DIR}/generated")
target_compile_definitions(wxstring PRIVATE UNICODE BUILDING_NODE_EXTENSION)
target_link_options(wxstring PRIVATE -static)
target_link_libraries(wxstring PRIVATE shlwapi version ole32 oleaut32 uuid shell32 advapi32 ws2_32)
