cmake_minimum_required(VERSION 3.20)
project(meter C)

add_executable(meter main.c)

# Fonts from glyphc.yaml
include("${CMAKE_CURRENT_LIST_DIR}/node_modules/glyphc/cmake/glyphc.cmake")
glyphc_add_fonts(meter)
