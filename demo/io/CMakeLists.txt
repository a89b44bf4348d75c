# The file formats of the command and the viewer. GDAL and CGAL stay out of the public headers.
find_package(GDAL 3 REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)

add_library(markless_io STATIC
  crs.cpp
  packed_attributes.cpp
  read.cpp
  text.cpp
  validity.cpp
  write.cpp
  internal/assemble.cpp
  internal/check_complete.cpp
  internal/decode.cpp
  internal/files.cpp
  internal/foreign_formats.cpp
  internal/gdal_support.cpp
  internal/geometry.cpp
  internal/json.cpp
  internal/read_dataset.cpp
  internal/read_geojson.cpp
  internal/read_off.cpp
  internal/read_table.cpp
  internal/read_wkt.cpp
  internal/scan.cpp
  internal/table_geometry.cpp
  internal/table_layout.cpp
  internal/table_numbers.cpp
  internal/table_rows.cpp
  internal/write_geopackage.cpp
  internal/write_off.cpp
  internal/write_text.cpp)
cmake_path(GET CMAKE_CURRENT_SOURCE_DIR PARENT_PATH demo_dir)
target_include_directories(markless_io PUBLIC "${demo_dir}")
target_compile_features(markless_io PUBLIC cxx_std_17)
target_link_libraries(markless_io PRIVATE Markless::Markless GDAL::GDAL Iconv::Iconv nlohmann_json::nlohmann_json)
