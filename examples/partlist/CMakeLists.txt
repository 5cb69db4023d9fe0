cmake_minimum_required(VERSION 3.16)
project(partlist CXX)

find_package(wxWidgets REQUIRED core base)
include(${wxWidgets_USE_FILE})

add_executable(partlist WIN32 files.cpp frame.cpp parts.cpp recent.cpp)
target_compile_features(partlist PRIVATE cxx_std_17)
target_link_libraries(partlist PRIVATE ${wxWidgets_LIBRARIES})
