if(NOT MINGW)
  message(FATAL_ERROR "On Windows, wxstring builds with MinGW-w64 only.")
endif()

# Node-API is imported with delay loading, so that bridge/windows_host.cpp can find it in whichever program is the host.
set(imports "${CMAKE_BINARY_DIR}/libnode_api.a")
add_custom_command(OUTPUT "${imports}"
  COMMAND "${CMAKE_DLLTOOL}" --input-def "${NODE_API_HEADERS_DIR}/def/node_api.def" --dllname node.exe
          --output-delaylib "${imports}")
add_custom_target(node_api_imports DEPENDS "${imports}")
add_dependencies(wxstring node_api_imports)

target_compile_definitions(wxstring PRIVATE UNICODE)
target_link_options(wxstring PRIVATE -static)
target_link_libraries(wxstring PRIVATE "${imports}" delayimp shlwapi version ole32 oleaut32 uuid shell32 advapi32 ws2_32)
