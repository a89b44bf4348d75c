cmake_minimum_required(VERSION 3.21)
project(Markless VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Traversal of planar subdivisions without mark bits, for CGAL")

# A project that includes this one gets the library alone, and so needs CGAL alone.
option(MARKLESS_BUILD_COMMAND "Build the markless command (needs GDAL, CLI11, nlohmann-json)" OFF)
option(MARKLESS_BUILD_VIEWER "Build the viewer (needs Qt and the command)" OFF)
option(MARKLESS_BUILD_TESTS "Build the tests and examples (needs GoogleTest)" OFF)
option(MARKLESS_BUILD_BENCHMARKS "Build the benchmarks (needs Google Benchmark and the command)" OFF)
option(MARKLESS_INSTALL "Generate the install rules" ${PROJECT_IS_TOP_LEVEL})

include(GNUInstallDirs)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
  set(CMAKE_CXX_STANDARD 17)
  set(CMAKE_CXX_EXTENSIONS OFF)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
  find_program(MARKLESS_CCACHE ccache)
  if(MARKLESS_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER "${MARKLESS_CCACHE}")
  endif()
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options(-Wall -Wextra)
  endif()
endif()

include(package_info/find_cgal.cmake)

add_library(Markless INTERFACE)
add_library(Markless::Markless ALIAS Markless)
target_compile_features(Markless INTERFACE cxx_std_17)
target_include_directories(Markless INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                              $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(Markless INTERFACE CGAL::CGAL)

# The library needs oneTBB only for Parallel_tag, and leaves it to its users to link.
if(MARKLESS_BUILD_COMMAND OR MARKLESS_BUILD_VIEWER OR MARKLESS_BUILD_TESTS OR MARKLESS_BUILD_BENCHMARKS)
  find_package(TBB CONFIG REQUIRED)
  include(CGAL_TBB_support)
endif()

if(MARKLESS_BUILD_COMMAND OR MARKLESS_BUILD_VIEWER OR MARKLESS_BUILD_BENCHMARKS)
  add_subdirectory(demo)
endif()
if(MARKLESS_BUILD_TESTS)
  enable_testing()
  add_subdirectory(test)
  add_subdirectory(demo/examples)
endif()
if(MARKLESS_BUILD_BENCHMARKS)
  add_subdirectory(benchmark)
endif()
if(MARKLESS_INSTALL)
  include(package_info/install.cmake)
endif()
