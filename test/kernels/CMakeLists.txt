# What needs a compiler or flags of its own. The sanitizers leave it out by its label.
set(folders "$<TARGET_PROPERTY:refused_source,INCLUDE_DIRECTORIES>")
foreach(what calls flags)
  add_test(NAME Refusals.${what} COMMAND_EXPAND_LISTS
           COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/refusals.sh" ${what} "${CMAKE_CXX_COMPILER}"
                   "-I$<JOIN:$<FILTER:${folders},EXCLUDE,^/usr/include(/[^/]*-linux-[^/]*)?$>,;-I>")
  set_tests_properties(Refusals.${what} PROPERTIES LABELS package)
endforeach()

# These targets are not built here. They tell the linters and the tests above how to read the sources.
foreach(name refused platform_check)
  add_library(${name}_source OBJECT EXCLUDE_FROM_ALL ${name}.cpp)
  target_include_directories(${name}_source PRIVATE "${PROJECT_SOURCE_DIR}/test")
  target_link_libraries(${name}_source PRIVATE Markless::Markless)
endforeach()
