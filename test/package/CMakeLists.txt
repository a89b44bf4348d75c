foreach(way find_package add_subdirectory FetchContent)
  add_test(NAME Package.${way}
           COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/consume.sh" ${way} "${PROJECT_SOURCE_DIR}" -G "${CMAKE_GENERATOR}"
                   "-DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}" "-DCGAL_DIR=${CGAL_DIR}")
  set_tests_properties(Package.${way} PROPERTIES LABELS package)
endforeach()

if(MARKLESS_BUILD_COMMAND)
  add_dependencies(markless_tests markless_parts)
  set(generators TGZ)
  find_program(MARKLESS_DPKG_SHLIBDEPS dpkg-shlibdeps)
  if(MARKLESS_DPKG_SHLIBDEPS)
    list(APPEND generators DEB)
  endif()
  foreach(generator ${generators})
    add_test(NAME Package.${generator}
             COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/unpack.sh" ${generator} "${PROJECT_BINARY_DIR}" -G "${CMAKE_GENERATOR}"
                     "-DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}" "-DCGAL_DIR=${CGAL_DIR}")
    set_tests_properties(Package.${generator} PROPERTIES LABELS package RESOURCE_LOCK cpack)
  endforeach()
endif()

add_test(NAME Package.setup_script
         COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/setup_test.sh" "${PROJECT_SOURCE_DIR}/package_info/setup.sh")
add_test(NAME Package.part_script COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/build_part_test.sh" "${PROJECT_SOURCE_DIR}")
set_tests_properties(Package.setup_script Package.part_script PROPERTIES LABELS package)

# The consumer is built by the tests above. This target is never built; it tells the linters how to read it.
add_library(consumer_source OBJECT EXCLUDE_FROM_ALL consumer/main.cpp)
target_link_libraries(consumer_source PRIVATE Markless::Markless)
