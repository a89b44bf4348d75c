// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/gdal/datasets.h>
#include <io/internal/assemble.h>
#include <io/internal/table_numbers.h>

#include <algorithm>
#include <array>
#include <set>

namespace markless::io::internal {
namespace {

const char* driver_of(Input_format format) {
  switch (format) {
    case Input_format::shapefile:
      return "ESRI Shapefile";
    case Input_format::geopackage:
      return "GPKG";
    case Input_format::spatialite:
      return "SQLite";
    case Input_format::flatgeobuf:
      return "FlatGeobuf";
    case Input_format::kml:
      // The other driver reads no attributes but the name and the description.
      return GetGDALDriverManager()->GetDriverByName("LIBKML") != nullptr ? "LIBKML" : "KML";
    case Input_format::gpx:
      return "GPX";
    case Input_format::gml:
      return "GML";
    case Input_format::topojson:
      return "TopoJSON";
    case Input_format::dxf:
      return "DXF";
    default:
      return "XLSX";
  }
}

// In lower case. The others are views and virtual tables: programs, which may read other files or never end.
std::set<std::string> stored_tables(GDALDataset& dataset) {
  OGRLayer* const tables = dataset.ExecuteSQL(
      "SELECT name FROM sqlite_master WHERE type = 'table' AND rootpage > 0", nullptr, nullptr);
  if (tables == nullptr) throw Content_error("the file is truncated or damaged");
  std::set<std::string> names;
  for (const auto& table : *tables) names.insert(lower(table->GetFieldAsString(0)));
  dataset.ReleaseResultSet(tables);
  return names;
}

// A row of a sheet. Those of a sheet with notes have neither two numbers nor WKT.
bool may_be_a_feature(const OGRFeature& row) {
  int numbers = 0;
  for (int i = 0; i < row.GetFieldCount(); ++i) {
    const std::string_view cell = row.GetFieldAsString(i);
    numbers += starts_wkt_data(cell) ? 2 : is_number(cell) ? 1 : 0;
  }
  return numbers >= 2;
}

bool holds_anything(OGRLayer& records, Input_format format) {
  const Gdal_messages messages;
  bool found = false;
  for (auto record = records.begin(); !found && record != records.end(); ++record) {
    const OGRGeometry* const geometry = (*record)->GetGeometryRef();
    found = geometry != nullptr && geometry->IsEmpty() == 0;
    found = found || (format == Input_format::xlsx && may_be_a_feature(**record));
  }
  records.ResetReading();
  return found || messages.failed();
}

}  // namespace

GDALDatasetUniquePtr open_dataset(const std::string& path, Input_format format, const Gdal_messages& messages,
                                  const std::string& encoding) {
  register_drivers();
  const std::array<const char*, 2> drivers = {driver_of(format), nullptr};
  const Memory_folder folder;
  CPLStringList options;
  // With an empty name, GDAL leaves the bytes as they are.
  if (format == Input_format::shapefile) options.SetNameValue("ENCODING", encoding.c_str());
  if (format == Input_format::gml) {
    // GDAL's own registry names schemas on the web.
    options.SetNameValue("REGISTRY", folder.add("xml", "<gml_registry/>").c_str());
    options.SetNameValue("DOWNLOAD_SCHEMA", "NO");
    options.SetNameValue("READ_MODE", "STANDARD");
  }
  // Without the prefix, the driver looks for its type only in the first few kilobytes.
  const std::string name = format == Input_format::topojson ? "TopoJSON:" + path : path;
  GDALDatasetUniquePtr dataset(GDALDataset::Open(name.c_str(),
                                                 GDAL_OF_VECTOR | GDAL_OF_READONLY | GDAL_OF_VERBOSE_ERROR,
                                                 drivers.data(), options.List()));
  messages.require(dataset != nullptr, "the file is damaged, or not in the format that it seems to be");
  return dataset;
}

OGRLayer& choose_layer(GDALDataset& dataset, Input_format format, const std::string& wanted) {
  const bool is_database = format == Input_format::geopackage || format == Input_format::spatialite;
  const std::set<std::string> stored = is_database ? stored_tables(dataset) : std::set<std::string>();
  const auto is_program = [&](OGRLayer& records) -> bool {
    // A table with several geometries is a layer "table(column)" for each.
    const std::string name = lower(records.GetName());
    return is_database && stored.count(name) + stored.count(name.substr(0, name.rfind('('))) == 0;
  };
  std::vector<OGRLayer*> all, chosen;
  std::vector<std::string> names, chosen_names;
  // Folders of KML may share a name.
  Unique_names unique;
  for (OGRLayer* records : dataset.GetLayers()) {
    if (format != Input_format::xlsx && !is_program(*records) && records->GetGeomType() == wkbNone) continue;
    all.push_back(records);
    names.push_back(unique.claim(records->GetName()));
  }
  if (all.empty())
    throw Content_error(format == Input_format::xlsx ? "no sheet holds anything" : "no layer has geometry");
  for (std::size_t i = 0; i < all.size(); ++i) {
    // These two repeat the vertices of the routes and the tracks.
    const bool is_repeat =
        format == Input_format::gpx && (names[i] == "route_points" || names[i] == "track_points");
    const bool is_chosen =
        !wanted.empty()
            ? lower(names[i]) == lower(wanted)
            : all.size() == 1 || (!is_repeat && (is_program(*all[i]) || holds_anything(*all[i], format)));
    if (!is_chosen) continue;
    chosen.push_back(all[i]);
    chosen_names.push_back(names[i]);
  }
  if (chosen.empty() && !wanted.empty())
    throw Content_error("no layer " + in_quotes(wanted) + "; --layer takes one of " + name_list(names));
  if (chosen.size() > 1)
    throw Content_error("there are " + std::to_string(chosen.size()) + " layers; choose one of " +
                        name_list(chosen_names) + " with --layer");
  OGRLayer& records = *(chosen.empty() ? all : chosen).front();
  if (is_program(records))
    throw Content_error("the layer " + in_quotes(records.GetName()) +
                        " is a view or a virtual table; copy it to a table first, for example with ogr2ogr");
  return records;
}

}  // namespace markless::io::internal
