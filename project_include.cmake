# ESP-IDF reads this for the whole project when glyphc is one of its components.
include("${CMAKE_CURRENT_LIST_DIR}/cmake/glyphc.cmake")
