# Install, export and CPack rules.
include(CMakePackageConfigHelpers)

set(markless_package_dir "${CMAKE_INSTALL_DATADIR}/cmake/Markless")

install(DIRECTORY include/CGAL DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(FILES LICENSE README.md DESTINATION "${CMAKE_INSTALL_DOCDIR}")
install(TARGETS Markless EXPORT MarklessTargets)
install(EXPORT MarklessTargets NAMESPACE Markless:: DESTINATION "${markless_package_dir}")
if(TARGET markless_command)
  install(TARGETS markless_command RUNTIME DESTINATION "${CMAKE_INSTALL_BINDIR}")
endif()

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
  set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
  set(CPACK_SOURCE_GENERATOR TGZ)
  set(CPACK_SOURCE_IGNORE_FILES "/\\\\.git/" "/build(-[^/]*)?/")
  include(CPack)
endif()
