# The file formats of the command and the viewer. GDAL and CGAL stay out of the public headers.
find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(ZLIB REQUIRED)

target_sources(markless_base PRIVATE
  Column.cpp
  Features.cpp
  crs.cpp
  read.cpp
  text.cpp
  write.cpp
  internal/Output_file.cpp
  internal/assemble.cpp
  internal/decode.cpp
  internal/files.cpp
  internal/formats.cpp
  internal/json.cpp
  internal/read_geojson.cpp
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
  internal/write_text.cpp)
target_link_libraries(markless_base PRIVATE Iconv::Iconv nlohmann_json::nlohmann_json ZLIB::ZLIB)

add_library(markless_packed_attributes STATIC packed_attributes.cpp)
set_target_properties(markless_packed_attributes PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
target_link_libraries(markless_packed_attributes PUBLIC markless_base PRIVATE nlohmann_json::nlohmann_json ZLIB::ZLIB)

markless_add_part(mesh-files SOURCES internal/read_mesh.cpp internal/write_mesh.cpp INSTANCES triangles)

if(NOT MARKLESS_DEFER_GDAL)
  set(need REQUIRED)
endif()
find_package(GDAL 3.4 QUIET ${need})
find_library(MARKLESS_ZIP_LIBRARY zip ${need})
if(NOT MARKLESS_ZIP_LIBRARY)
  set(GDAL_FOUND FALSE)
endif()
set(MARKLESS_HAS_GDAL ${GDAL_FOUND} CACHE INTERNAL "")
if(GDAL_FOUND)
  markless_add_part(gdal WITHOUT_CGAL SOURCES
    gdal/Table_plan.cpp
    gdal/check_complete.cpp
    gdal/geometry.cpp
    gdal/module.cpp
    gdal/open_dataset.cpp
    gdal/prepare_text.cpp
    gdal/read_dataset.cpp
    gdal/read_records.cpp
    gdal/read_workbook.cpp
    gdal/read_zip.cpp
    gdal/support.cpp
    gdal/systems.cpp
    gdal/write_dataset.cpp)
  target_link_libraries(markless_gdal_part PRIVATE GDAL::GDAL "${MARKLESS_ZIP_LIBRARY}")
else()
  add_custom_target(markless_gdal_part
                    COMMAND "${CMAKE_COMMAND}" -E echo "The part gdal needs GDAL 3.4 and libzip. Run demo/run build."
                    COMMAND "${CMAKE_COMMAND}" -E false)
  markless_add_part_target(gdal)
endif()
