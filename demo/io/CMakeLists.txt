# The file formats of the command and the viewer. GDAL and CGAL stay out of the public headers.
find_package(GDAL 3.2 REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(ZLIB REQUIRED)

add_library(markless_text_io STATIC
  Column.cpp
  Features.cpp
  crs.cpp
  packed_attributes.cpp
  read.cpp
  text.cpp
  validity.cpp
  write.cpp
  internal/Gdal.cpp
  internal/Output_file.cpp
  internal/assemble.cpp
  internal/decode.cpp
  internal/files.cpp
  internal/formats.cpp
  internal/json.cpp
  internal/read_archive.cpp
  internal/read_geojson.cpp
  internal/read_mesh.cpp
  internal/read_off.cpp
  internal/read_poly.cpp
  internal/read_table.cpp
  internal/read_wkt.cpp
  internal/scan.cpp
  internal/table_geometry.cpp
  internal/table_layout.cpp
  internal/table_numbers.cpp
  internal/table_rows.cpp
  internal/table_types.cpp
  internal/write_csv.cpp
  internal/write_mesh.cpp
  internal/write_text.cpp)
cmake_path(GET CMAKE_CURRENT_SOURCE_DIR PARENT_PATH demo_dir)
target_include_directories(markless_text_io PUBLIC "${demo_dir}")
target_include_directories(markless_text_io SYSTEM PRIVATE ${GDAL_INCLUDE_DIRS})
target_compile_features(markless_text_io PUBLIC cxx_std_17)
target_compile_definitions(markless_text_io PRIVATE MARKLESS_GDAL_MODULE="markless-gdal${CMAKE_SHARED_MODULE_SUFFIX}")
target_link_libraries(markless_text_io
                      PRIVATE Markless::Markless Iconv::Iconv nlohmann_json::nlohmann_json ZLIB::ZLIB ${CMAKE_DL_LIBS})
set_target_properties(markless_text_io PROPERTIES POSITION_INDEPENDENT_CODE ON VISIBILITY_INLINES_HIDDEN ON)
target_compile_options(markless_text_io PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)

# Loaded on demand: see internal/Gdal.h.
add_library(markless_gdal MODULE
  gdal/Table_plan.cpp
  gdal/archives.cpp
  gdal/check_complete.cpp
  gdal/geometry.cpp
  gdal/module.cpp
  gdal/open_dataset.cpp
  gdal/read_dataset.cpp
  gdal/shapefile_encoding.cpp
  gdal/support.cpp
  gdal/write_dataset.cpp)
set_target_properties(markless_gdal PROPERTIES PREFIX "" OUTPUT_NAME markless-gdal
                                               LIBRARY_OUTPUT_DIRECTORY "${markless_module_dir}")
target_link_libraries(markless_gdal PRIVATE markless_text_io GDAL::GDAL)

# What programs link to.
add_library(markless_io INTERFACE)
target_link_libraries(markless_io INTERFACE markless_text_io)
add_dependencies(markless_io markless_gdal)
