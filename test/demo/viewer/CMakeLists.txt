find_package(${MARKLESS_QT} REQUIRED COMPONENTS Widgets Test)
find_program(MARKLESS_XVFB_RUN xvfb-run REQUIRED)

markless_add_test_program(viewer_test SOURCES modes_test.cpp results_test.cpp scene_test.cpp ../../qt/draw_test.cpp ../../qt/graphics_item_test.cpp
                          LIBRARIES markless_window ${MARKLESS_QT}::Test)
if(NOT TARGET viewer_test)
  return()
endif()
add_test(NAME Viewer.all COMMAND "${MARKLESS_XVFB_RUN}" -a -s "-screen 0 1400x900x24" $<TARGET_FILE:viewer_test>)
set_tests_properties(Viewer.all PROPERTIES LABELS viewer TIMEOUT 1500 COST 1000 ENVIRONMENT
                     "QT_QPA_PLATFORM=xcb;LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/leaks.txt")
