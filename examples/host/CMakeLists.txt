add_executable(host main.c)
glyphc_add_fonts(host NO_RUNTIME)
target_link_libraries(host PRIVATE glyphc)
