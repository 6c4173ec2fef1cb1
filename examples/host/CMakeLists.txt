find_program(GLYPHC_NODE node)
add_custom_command(
  OUTPUT ui.c ui.h
  COMMAND "${GLYPHC_NODE}" "${PROJECT_SOURCE_DIR}/dist/cli.js" build builtin:helvetica-12 --name ui --range latin1 --no-runtime
  VERBATIM)
add_executable(host main.c ui.c)
target_include_directories(host PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(host PRIVATE glyphc)
