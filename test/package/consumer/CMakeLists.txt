# A project outside Markless that uses it in the way named by WAY.
cmake_minimum_required(VERSION 3.21)
project(Consumer LANGUAGES CXX)

if(WAY STREQUAL "find_package")
  find_package(Markless 0.1 REQUIRED)
elseif(WAY STREQUAL "add_subdirectory")
  add_subdirectory("${MARKLESS_SOURCE}" markless)
else()
  include(FetchContent)
  FetchContent_Declare(Markless GIT_REPOSITORY "${MARKLESS_SOURCE}" GIT_TAG main)
  FetchContent_MakeAvailable(Markless)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE Markless::Markless)
