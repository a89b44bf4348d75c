# The module markless._core. pip runs this, through scikit-build-core; see doc/python.md.
cmake_minimum_required(VERSION 3.21)
project(markless_python LANGUAGES CXX)
set(CMAKE_CXX_STANDARD 17)

find_package(CGAL QUIET)
if(NOT CGAL_FOUND)
  message(FATAL_ERROR "Markless needs CGAL 5.5 or later, with Boost, GMP and MPFR. Install it with one of\n"
                      "  apt-get install libcgal-dev\n  conda install -c conda-forge cgal-cpp\n  brew install cgal\n"
                      "or give its folder to pip with -C cmake.define.CGAL_DIR=FOLDER")
endif()
cmake_path(SET root NORMALIZE "${PROJECT_SOURCE_DIR}/../..")
add_subdirectory("${root}" library EXCLUDE_FROM_ALL)
find_package(Python REQUIRED COMPONENTS Interpreter Development.Module)
find_package(nanobind CONFIG REQUIRED)

# The heaviest templates are compiled once, as for the command. See "Compiling once" in doc/architecture.md.
file(GLOB sources CONFIGURE_DEPENDS core/*.cpp "${root}/package_info/instances/*.cpp")
nanobind_add_module(_core NOMINSIZE NB_SUPPRESS_WARNINGS ${sources})
target_include_directories(_core PRIVATE "${root}/demo")
target_link_libraries(_core PRIVATE Markless::Markless)
target_precompile_headers(_core PRIVATE "${root}/package_info/instances/instances.h" <CGAL/Named_function_parameters.h>
                          <CGAL/Polygon_with_holes_2.h> <boost/container/small_vector.hpp> <nanobind/ndarray.h>)
target_compile_options(_core PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O2>)

# A compiler needs up to 1.5 GB, and Ninja would start two more of them than there are cores.
cmake_host_system_information(RESULT machine QUERY NUMBER_OF_LOGICAL_CORES AVAILABLE_PHYSICAL_MEMORY)
list(POP_FRONT machine cores megabytes)
math(EXPR jobs "${megabytes} / 1500")
if(jobs GREATER cores)
  set(jobs ${cores})
elseif(jobs LESS 1)
  set(jobs 1)
endif()
set_property(GLOBAL PROPERTY JOB_POOLS compilers=${jobs})
set_property(TARGET _core PROPERTY JOB_POOL_COMPILE compilers)

install(TARGETS _core LIBRARY DESTINATION markless)
