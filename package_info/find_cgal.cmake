# Finds CGAL for this project and for MarklessConfig.cmake. CGAL's version file accepts one major
# version at a time, so the range is checked here.
if(NOT TARGET CGAL::CGAL)
  find_package(CGAL REQUIRED)
endif()
if(CGAL_VERSION AND CGAL_VERSION VERSION_LESS 5.5)
  message(FATAL_ERROR "Markless needs CGAL 5.5 or later; found ${CGAL_VERSION} in ${CGAL_DIR}.")
endif()
