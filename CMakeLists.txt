cmake_minimum_required(VERSION 3.16)
project(glyphc C)

file(GLOB glyphc_sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/runtime-c/*.c")
add_library(glyphc STATIC ${glyphc_sources})
target_include_directories(glyphc PUBLIC runtime-c)
target_compile_features(glyphc PUBLIC c_std_99)

add_subdirectory(examples/host)
