foreach(way find_package add_subdirectory FetchContent)
  add_test(NAME Package.${way}
           COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/consume.sh" ${way} "${PROJECT_SOURCE_DIR}" -G "${CMAKE_GENERATOR}"
                   "-DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}" "-DCGAL_DIR=${CGAL_DIR}")
  set_tests_properties(Package.${way} PROPERTIES LABELS package)
endforeach()

add_test(NAME Package.setup_script
         COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/setup_test.sh" "${PROJECT_SOURCE_DIR}/package_info/setup.sh")
set_tests_properties(Package.setup_script PROPERTIES LABELS package)

# The consumer is built by the tests above. This target is never built; it tells the linters how to read it.
add_library(consumer_source OBJECT EXCLUDE_FROM_ALL consumer/main.cpp)
target_link_libraries(consumer_source PRIVATE Markless::Markless)
