# What the command, the viewer, the tests and the benchmarks compile only once: CGAL's headers, and the heaviest of the
# library's templates. Users of the library see none of this. See "Compiling once" in doc/architecture.md.

# markless_add_release_options(TARGET flag...)
function(markless_add_release_options target)
  target_compile_options(${target} PRIVATE "$<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:${ARGN}>")
endfunction()

# For tests, which take far longer to compile than to run.
function(markless_compile_quickly target)
  markless_add_release_options(${target} -Og)
  target_compile_definitions(${target} PRIVATE CGAL_MARKLESS_INTERNAL_NO_INLINE_HINTS)
  # At that level GCC takes the move of an empty std::optional for a read.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
endfunction()

# markless_compile_as(TARGET optimised|checked): gives it the flags of a configuration, and the header that is
# precompiled with those flags.
function(markless_compile_as target configuration)
  set_target_properties(${target} PROPERTIES CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
  # CMake's property would give a program -fPIE, with which the header does not fit.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fPIC>)
  target_link_libraries(${target} PRIVATE Markless::Markless CGAL::TBB_support)
  if(configuration STREQUAL checked)
    target_link_libraries(${target} PRIVATE GTest::gtest)
    markless_add_release_options(${target} -UNDEBUG)
    markless_compile_quickly(${target})
  elseif(NOT MARKLESS_COMPILE_BENCHMARKS_APART)
    # A user waits for this code. -O3 takes longer and does not make the jobs faster. CGAL's algorithms for --compare
    # get the same level as ours.
    markless_add_release_options(${target} -O2)
  endif()
  if(NOT target STREQUAL markless_${configuration}_headers)
    target_precompile_headers(${target} REUSE_FROM markless_${configuration}_headers)
  endif()
endfunction()

# markless_add_configuration(CONFIGURATION [HEADER...]): its precompiled header, and for each group of instances the
# library markless_CONFIGURATION_GROUP. Nothing is built until a target needs it.
function(markless_add_configuration configuration)
  set(prefix markless_${configuration})
  file(CONFIGURE OUTPUT nothing.cpp CONTENT "")
  add_library(${prefix}_headers OBJECT EXCLUDE_FROM_ALL "${CMAKE_CURRENT_BINARY_DIR}/nothing.cpp")
  markless_compile_as(${prefix}_headers ${configuration})
  target_precompile_headers(${prefix}_headers PRIVATE instances.h <CGAL/Named_function_parameters.h>
                            <CGAL/Polygon_with_holes_2.h> <boost/container/small_vector.hpp> <boost/intrusive/set.hpp> ${ARGN})
  foreach(group numbers sweep rounding shapes relations coverage epeck unions triangles packing)
    add_library(${prefix}_${group} STATIC EXCLUDE_FROM_ALL ${group}.cpp)
    markless_compile_as(${prefix}_${group} ${configuration})
  endforeach()
  # Each group calls those that it links.
  target_link_libraries(${prefix}_sweep PUBLIC ${prefix}_numbers)
  target_link_libraries(${prefix}_rounding PUBLIC ${prefix}_sweep)
  target_link_libraries(${prefix}_shapes PUBLIC ${prefix}_rounding)
  target_link_libraries(${prefix}_relations PUBLIC ${prefix}_rounding)
  target_link_libraries(${prefix}_coverage PUBLIC ${prefix}_shapes ${prefix}_relations)
  target_link_libraries(${prefix}_epeck PUBLIC ${prefix}_rounding)
  target_link_libraries(${prefix}_unions PUBLIC ${prefix}_shapes ${prefix}_epeck)
  target_link_libraries(${prefix}_triangles PUBLIC ${prefix}_numbers)
  target_link_libraries(${prefix}_packing PUBLIC ${prefix}_numbers)
  add_library(${prefix}_instances INTERFACE)
  target_link_libraries(${prefix}_instances INTERFACE ${prefix}_coverage ${prefix}_unions ${prefix}_packing ${prefix}_triangles)
endfunction()

markless_add_configuration(optimised)

# The library's tests have its assertions on. In a debug build all code has, so one configuration serves.
set(markless_for_tests checked CACHE INTERNAL "")
if(CMAKE_BUILD_TYPE STREQUAL Debug)
  set(markless_for_tests optimised CACHE INTERNAL "")
endif()
if(MARKLESS_BUILD_TESTS AND markless_for_tests STREQUAL checked)
  markless_add_configuration(checked <CGAL/Surface_mesh.h> <gtest/gtest.h>)
endif()
