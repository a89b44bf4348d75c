# How the command's code is divided. See "Parts" in doc/architecture.md.

# markless_put_beside_parts(TARGET NAME): for a part, and for a shared library that parts link.
function(markless_put_beside_parts target name)
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name} LIBRARY_OUTPUT_DIRECTORY "${markless_part_dir}"
                                             VISIBILITY_INLINES_HIDDEN ON)
  set_property(GLOBAL APPEND PROPERTY markless_beside_parts ${target})
  # What a library has itself is inlined as in a program, and needs no look-up when it is loaded.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
  if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    target_link_options(${target} PRIVATE LINKER:-Bsymbolic-functions,--exclude-libs,ALL,--gc-sections)
    # A missing group of instances shows here. A sanitizer, though, has its own symbols in the program.
    target_link_options(${target} PRIVATE $<$<NOT:$<CONFIG:Debug>>:LINKER:--no-undefined>)
  endif()
endfunction()

# markless_add_work(NAME SOURCES file... [USES work...] [INSTANCES group...]): code with CGAL's templates, compiled once for all the parts
# and programs that link it.
function(markless_add_work name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;USES;INSTANCES")
  add_library(markless_${name} STATIC ${ARG_SOURCES})
  markless_compile_as(markless_${name} optimised)
  list(TRANSFORM ARG_USES PREPEND markless_)
  list(TRANSFORM ARG_INSTANCES PREPEND markless_optimised_)
  target_link_libraries(markless_${name} PUBLIC markless_base ${ARG_USES} ${ARG_INSTANCES})
endfunction()

# The target part-NAME builds a part, and then marks it as ready for the loader.
function(markless_add_part_target name)
  set(mark "${markless_part_dir}/${name}.ready")
  add_custom_command(OUTPUT "${mark}" COMMAND "${CMAKE_COMMAND}" -E touch "${mark}"
                     DEPENDS markless_${name}_part markless_command COMMENT "The part ${name} is ready")
  add_custom_target(part-${name} DEPENDS "${mark}")
  if(name MATCHES "^kernel-")
    add_dependencies(markless_parts part-${name})
  else()
    add_dependencies(markless_parts_without_kernels part-${name})
  endif()
endfunction()

# markless_add_part(NAME [WITHOUT_CGAL] SOURCES file... [USES work...] [INSTANCES group...]):
# the module markless-NAME.so.
function(markless_add_part name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG WITHOUT_CGAL "" "SOURCES;USES;INSTANCES")
  set(target markless_${name}_part)
  add_library(${target} MODULE ${ARG_SOURCES})
  markless_put_beside_parts(${target} markless-${name})
  set_target_properties(${target} PROPERTIES PREFIX "" CXX_VISIBILITY_PRESET hidden)
  if(NOT ARG_WITHOUT_CGAL)
    markless_compile_as(${target} optimised)
  endif()
  list(TRANSFORM ARG_USES PREPEND markless_)
  list(TRANSFORM ARG_INSTANCES PREPEND markless_optimised_)
  target_link_libraries(${target} PRIVATE markless_base ${ARG_USES} ${ARG_INSTANCES})
  markless_add_part_target(${name})
endfunction()

add_custom_target(markless_parts ALL)
# All but those of --kernel and --stats.
add_custom_target(markless_parts_without_kernels)
add_dependencies(markless_parts markless_parts_without_kernels)

# Only a build tree has this script, so an installed command builds nothing.
file(CONFIGURE OUTPUT "${markless_part_dir}/build-part" @ONLY CONTENT [[
#!/bin/sh
exec "@PROJECT_SOURCE_DIR@/demo/parts/build" "@PROJECT_BINARY_DIR@" "$1"
]])
file(CHMOD "${markless_part_dir}/build-part" PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE
                                                         WORLD_READ WORLD_EXECUTE)
