# The code without CGAL gets the same level as that with it: see package_info/instances.
set(is_release $<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>)
add_compile_options($<${is_release}:-O2>)

include(parts/parts.cmake)

# What every job needs, and so the first run compiles: the loader, the common formats, and layers.
add_library(markless_base SHARED map/input.cpp map/internal/attributes.cpp map/sites.cpp parts/loader.cpp)
target_include_directories(markless_base PUBLIC . "${PROJECT_SOURCE_DIR}/include")
target_compile_features(markless_base PUBLIC cxx_std_17)
target_compile_definitions(markless_base PRIVATE MARKLESS_PART_SUFFIX="${CMAKE_SHARED_MODULE_SUFFIX}")
markless_put_beside_parts(markless_base markless-base)

# The same, for what needs CGAL's kernel.
add_library(markless_base_with_cgal OBJECT io/validity.cpp map/Grid.cpp)
markless_compile_as(markless_base_with_cgal optimised)
target_include_directories(markless_base_with_cgal PRIVATE .)
target_link_libraries(markless_base PRIVATE markless_base_with_cgal markless_optimised_sweep Markless::Markless ${CMAKE_DL_LIBS})

add_library(markless_picture STATIC
  picture/Page.cpp
  picture/anchor.cpp
  picture/field_picture.cpp
  picture/result_picture.cpp
  picture/svg.cpp
  picture/tour_picture.cpp)
set_target_properties(markless_picture PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
target_link_libraries(markless_picture PUBLIC markless_base)

# pip builds the Python package. This target is never built, and has its sources for the linters.
file(GLOB python_sources python/core/*.cpp)
add_library(python_sources OBJECT EXCLUDE_FROM_ALL ${python_sources})
markless_compile_as(python_sources optimised)
target_include_directories(python_sources PRIVATE .)

add_subdirectory(io)
add_subdirectory(map)
add_subdirectory(cli)
if(MARKLESS_BUILD_VIEWER)
  add_subdirectory(viewer)
endif()
