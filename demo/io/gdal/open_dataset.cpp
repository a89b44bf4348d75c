// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/gdal/datasets.h>
#include <io/internal/table_numbers.h>

#include <boost/algorithm/string/erase.hpp>

namespace markless::io::internal {
namespace {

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
    const std::string cell = boost::erase_all_copy(std::string(row.GetFieldAsString(i)), text_mark);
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

Driver driver_of(Input_format format) {
  using F = Input_format;
  static const std::map<F, Driver> drivers = {
      {F::shapefile, {"ESRI Shapefile", "shp"}},
      {F::geopackage, {"GPKG", "gpkg"}},
      {F::spatialite, {"SQLite", "sqlite"}},
      {F::flatgeobuf, {"FlatGeobuf", "fgb"}},
      {F::kml, {"KML", "kml"}},
      {F::gpx, {"GPX", "xml"}},
      {F::gml, {"GML", "xml"}},
      {F::topojson, {"TopoJSON", "topojson"}},
      {F::dxf, {"DXF", "dxf"}},
      {F::xlsx, {"XLSX", "xlsx"}},
  };
  register_drivers();
  // The other driver reads no attributes but the name and the description.
  return format == F::kml && GDALGetDriverByName("LIBKML") != nullptr ? Driver{"LIBKML", "kml"}
                                                                      : drivers.at(format);
}

GDALDatasetUniquePtr open_dataset(const std::string& path, Input_format format, const Gdal_messages& messages,
                                  const std::string& encoding, bool updates) {
  const std::array<const char*, 2> drivers = {driver_of(format).name, nullptr};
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
  const unsigned flags =
      GDAL_OF_VECTOR | GDAL_OF_VERBOSE_ERROR | (updates ? GDAL_OF_UPDATE : GDAL_OF_READONLY);
  GDALDatasetUniquePtr dataset(GDALDataset::Open(name.c_str(), flags, drivers.data(), options.List()));
  messages.require(dataset != nullptr, "the file is damaged, or not in the format that it seems to be");
  return dataset;
}

std::vector<std::pair<OGRLayer*, std::string>> choose_layers(GDALDataset& dataset, Input_format format,
                                                             const Read_options& options) {
  if (has_one_layer(format) && dataset.GetLayerCount() == 1) return {{dataset.GetLayer(0), ""}};
  const bool is_database = format == Input_format::geopackage || format == Input_format::spatialite;
  const std::set<std::string> stored = is_database ? stored_tables(dataset) : std::set<std::string>();
  const auto is_program = [&](OGRLayer& records) -> bool {
    // A table with several geometries is a layer "table(column)" for each.
    const std::string name = lower(records.GetName());
    return is_database && stored.count(name) + stored.count(name.substr(0, name.rfind('('))) == 0;
  };
  std::vector<std::pair<OGRLayer*, std::string>> all, chosen;
  // Folders of KML may share a name.
  Unique_names unique;
  for (OGRLayer* records : dataset.GetLayers()) {
    if (format == Input_format::xlsx || is_program(*records) || records->GetGeomType() != wkbNone)
      all.emplace_back(records, unique.claim(records->GetName()));
  }
  if (all.empty())
    throw Content_error(format == Input_format::xlsx ? "no sheet holds anything" : "no layer has geometry");
  for (const auto& [records, name] : all) {
    // These two repeat the vertices of the routes and the tracks.
    const bool is_repeat = format == Input_format::gpx && (name == "route_points" || name == "track_points");
    if (!options.layer.empty()
            ? lower(name) == lower(options.layer)
            : all.size() == 1 || (!is_repeat && (is_program(*records) || holds_anything(*records, format))))
      chosen.emplace_back(records, name);
  }
  // Such a layer is made only when it is asked for.
  if (format == Input_format::spatialite && chosen.empty() && options.layer.find('(') != std::string::npos) {
    if (OGRLayer* records = dataset.GetLayerByName(options.layer.c_str()))
      chosen = {{records, options.layer}};
  }
  std::vector<std::string> names;
  for (const auto& layer : chosen.empty() ? all : chosen) names.push_back(layer.second);
  if (chosen.empty() && !options.layer.empty())
    throw Content_error("no layer " + in_quotes(options.layer) + "; --layer takes one of " +
                        name_list(names));
  if (chosen.size() > 1 && !options.all_layers) refuse_layers(names);
  if (chosen.empty()) chosen = {all.front()};
  for (const auto& [records, name] : chosen) {
    if (is_program(*records))
      throw Content_error(
          "the layer " + in_quotes(name) +
          " is a view or a virtual table; copy it to a table first, for example with ogr2ogr");
  }
  return chosen;
}

}  // namespace markless::io::internal
