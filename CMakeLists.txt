file(GLOB glyphc_sources "${CMAKE_CURRENT_LIST_DIR}/runtime-c/*.c")

if(COMMAND idf_component_register)
  idf_component_register(SRCS ${glyphc_sources} INCLUDE_DIRS runtime-c)
  return()
endif()

cmake_minimum_required(VERSION 3.20)
project(glyphc C)
include(cmake/glyphc.cmake)

add_library(glyphc STATIC ${glyphc_sources})
target_include_directories(glyphc PUBLIC runtime-c)
target_compile_features(glyphc PUBLIC c_std_99)

if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR AND EXISTS "${PROJECT_SOURCE_DIR}/examples/host")
  add_subdirectory(examples/host)
else()
  set_target_properties(glyphc PROPERTIES EXCLUDE_FROM_ALL TRUE)
endif()
