# glyphc_add_fonts(<target> [CONFIG <file>] [NO_RUNTIME])
#
# Builds the fonts of a glyphc.yaml (by default the one in the current source folder) into the build tree, and adds
# them, the renderer and their include path to <target>. Call it in the folder that creates the target.
# NO_RUNTIME leaves the renderer out, for a target that links the glyphc library or shares another target's.
include_guard(GLOBAL)

function(glyphc_add_fonts target)
  if(CMAKE_VERSION VERSION_LESS 3.20)
    message(FATAL_ERROR "glyphc_add_fonts needs CMake 3.20 or later")
  endif()
  cmake_parse_arguments(PARSE_ARGV 1 arg "NO_RUNTIME" "CONFIG" "")
  if(arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "glyphc_add_fonts takes a target, CONFIG <file> and NO_RUNTIME, not ${arg_UNPARSED_ARGUMENTS}")
  endif()
  if(NOT arg_CONFIG)
    set(arg_CONFIG glyphc.yaml)
  endif()
  get_filename_component(config "${arg_CONFIG}" ABSOLUTE)
  get_filename_component(package "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/.." ABSOLUTE)

  find_program(GLYPHC_NODE NAMES node nodejs NO_CMAKE_FIND_ROOT_PATH)
  if(NOT GLYPHC_NODE)
    message(FATAL_ERROR "glyphc needs Node.js. Install version 20.19 or later from https://nodejs.org")
  endif()
  if(NOT EXISTS "${package}/dist/cli.cjs")
    message(FATAL_ERROR "This copy of glyphc is not built. Run 'npm install' in ${package}")
  endif()

  set(out "${CMAKE_CURRENT_BINARY_DIR}/glyphc_${target}")
  set(stamp "${CMAKE_CURRENT_BINARY_DIR}/glyphc_${target}.stamp")
  set(command "${GLYPHC_NODE}" "${package}/dist/cli.cjs" build --config "${config}" --out "${out}")
  if(arg_NO_RUNTIME)
    list(APPEND command --no-runtime)
  endif()

  # Only the config decides which files there are, so it is built once now, and a change to it configures again.
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${config}" "${package}/dist/cli.cjs")
  execute_process(
    COMMAND ${command} --json
    RESULT_VARIABLE failed OUTPUT_VARIABLE report ERROR_VARIABLE errors ENCODING UTF-8)
  if(failed)
    message(FATAL_ERROR "${errors}")
  endif()
  string(JSON names GET "${report}" files)
  string(REGEX MATCHALL "[A-Za-z0-9_]+\\.[ch]" files "${names}")
  list(TRANSFORM files PREPEND "${out}/")

  # The C files are by-products: glyphc leaves those that did not change alone, so they are not compiled again.
  cmake_policy(PUSH)
  cmake_policy(SET CMP0116 NEW)
  add_custom_command(
    OUTPUT "${stamp}"
    BYPRODUCTS ${files}
    COMMAND ${command} --depfile "${stamp}.d"
    COMMAND "${CMAKE_COMMAND}" -E touch "${stamp}"
    DEPENDS "${config}" "${package}/dist/cli.cjs"
    DEPFILE "${stamp}.d"
    COMMENT "Generating fonts for ${target}"
    VERBATIM)
  cmake_policy(POP)
  add_custom_target(${target}_glyphc DEPENDS "${stamp}")
  add_dependencies(${target} ${target}_glyphc)
  target_sources(${target} PRIVATE ${files})
  target_include_directories(${target} PUBLIC "${out}")

  # A project that is all C++ would leave the C files out in silence.
  if(NOT CMAKE_C_COMPILER_LOADED)
    list(FILTER files INCLUDE REGEX "\\.c$")
    set_source_files_properties(${files} PROPERTIES LANGUAGE CXX)
  endif()
endfunction()
