# What the command, the viewer, the tests and the benchmarks compile only once: CGAL's headers, and the heaviest of the
# library's templates. Users of the library see none of this. See "Compiling once" in doc/architecture.md.

set(is_gnu_like $<CXX_COMPILER_ID:GNU,Clang>)

# A configuration is a set of flags. A precompiled header serves only code with the same flags.
add_library(markless_optimised INTERFACE)
target_link_libraries(markless_optimised INTERFACE Markless::Markless CGAL::TBB_support)
# A user waits for this code. -O3 takes longer and does not make the jobs faster. CGAL's algorithms for --compare get
# the same level as ours.
if(NOT MARKLESS_COMPILE_BENCHMARKS_APART)
  target_compile_options(markless_optimised INTERFACE $<$<AND:$<CONFIG:Release>,${is_gnu_like}>:-O2>)
endif()

# markless_compile_as(TARGET CONFIGURATION)
function(markless_compile_as target configuration)
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden
                                             VISIBILITY_INLINES_HIDDEN ON)
  target_link_libraries(${target} PRIVATE markless_${configuration})
  if(NOT target STREQUAL markless_${configuration}_headers)
    target_precompile_headers(${target} REUSE_FROM markless_${configuration}_headers)
  endif()
endfunction()

function(markless_add_configuration configuration)
  file(CONFIGURE OUTPUT nothing.cpp CONTENT "")
  add_library(markless_${configuration}_headers OBJECT EXCLUDE_FROM_ALL "${CMAKE_CURRENT_BINARY_DIR}/nothing.cpp")
  markless_compile_as(markless_${configuration}_headers ${configuration})
  target_precompile_headers(markless_${configuration}_headers PRIVATE "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/instances.h"
                            <CGAL/Named_function_parameters.h> <CGAL/Polygon_with_holes_2.h>
                            <boost/container/small_vector.hpp> <boost/sort/pdqsort/pdqsort.hpp> ${ARGN})
endfunction()

markless_add_configuration(optimised)
