# Install, export and CPack rules.
include(CMakePackageConfigHelpers)

set(markless_package_dir "${CMAKE_INSTALL_DATADIR}/cmake/Markless")

install(DIRECTORY include/CGAL DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(FILES LICENSE README.md DESTINATION "${CMAKE_INSTALL_DOCDIR}")
install(DIRECTORY doc DESTINATION "${CMAKE_INSTALL_DOCDIR}" FILES_MATCHING REGEX "\\.(md|svg|png)$" PATTERN reference EXCLUDE)
install(DIRECTORY demo/examples DESTINATION "${CMAKE_INSTALL_DOCDIR}/demo" FILES_MATCHING PATTERN "*.cpp"
        REGEX "tutorial/[^/]*[.]txt$")
install(TARGETS Markless EXPORT MarklessTargets)
install(EXPORT MarklessTargets NAMESPACE Markless:: DESTINATION "${markless_package_dir}")
set(markless_origin "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>")
if(TARGET markless_command)
  get_property(markless_beside_parts GLOBAL PROPERTY markless_beside_parts)
  set_property(TARGET ${markless_beside_parts} PROPERTY INSTALL_RPATH "${markless_origin}")
  install(TARGETS ${markless_beside_parts} LIBRARY DESTINATION "${CMAKE_INSTALL_LIBDIR}/markless")
  install(DIRECTORY demo/data/ DESTINATION "${CMAKE_INSTALL_DATADIR}/markless")
endif()
# The way from a program to its parts is relative, so that a package can be unpacked anywhere.
file(RELATIVE_PATH markless_way "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}/markless")
foreach(program markless_command markless_viewer)
  if(TARGET ${program})
    set_property(TARGET ${program} APPEND PROPERTY INSTALL_RPATH "${markless_origin}/${markless_way}")
    install(TARGETS ${program} RUNTIME DESTINATION "${CMAKE_INSTALL_BINDIR}")
  endif()
endforeach()

configure_package_config_file(package_info/MarklessConfig.cmake.in MarklessConfig.cmake
                              INSTALL_DESTINATION "${markless_package_dir}")
# Every release keeps the interface of the earlier ones.
write_basic_package_version_file(MarklessConfigVersion.cmake COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES "${PROJECT_BINARY_DIR}/MarklessConfig.cmake" "${PROJECT_BINARY_DIR}/MarklessConfigVersion.cmake"
              package_info/find_cgal.cmake
        DESTINATION "${markless_package_dir}")

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ)
  set(CPACK_PACKAGE_VENDOR "The Markless authors")
  set(CPACK_PACKAGE_CONTACT "${CPACK_PACKAGE_VENDOR}")
  set(CPACK_PACKAGE_DESCRIPTION_FILE "${PROJECT_SOURCE_DIR}/package_info/Markless/long_description.txt")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION libdevel)
  # The headers need CGAL's; dpkg finds what the programs need.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libcgal-dev (>= 5.5)")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libtbb-dev)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
  set(CPACK_SOURCE_GENERATOR TGZ)
  set(CPACK_SOURCE_IGNORE_FILES "/\\\\.git/" "/build(-[^/]*)?/")
  include(CPack)
endif()
