# GDAL makes the binary fixtures, and reads our output as a second opinion.
find_package(GDAL 3 REQUIRED)
# SQLite plays the other program that has a GeoPackage open.
find_package(SQLite3 REQUIRED)

markless_add_test(io_test HEADERS_ONLY
  SOURCES archive_test.cpp dataset_test.cpp exchange_formats_test.cpp features_test.cpp formats_test.cpp
          geojson_test.cpp geopackage_test.cpp losses_test.cpp mesh_test.cpp read_test.cpp table_geometry_test.cpp
          table_output_test.cpp table_test.cpp validity_test.cpp wkt_off_test.cpp write_test.cpp
  LIBRARIES markless_base GDAL::GDAL SQLite::SQLite3)
