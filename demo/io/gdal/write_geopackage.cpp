// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/gdal/datasets.h>
#include <io/gdal/support.h>
#include <io/internal/assemble.h>
#include <io/text.h>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <optional>
#include <set>
#include <utility>

namespace markless::io::internal {
namespace {

using Geometry = std::unique_ptr<OGRGeometry>;

constexpr const char* failure = "GDAL failed";
constexpr std::array<OGRwkbGeometryType, 3> single_types = {wkbPoint, wkbLineString, wkbPolygon};

// With NaN for a height, GDAL would take a ring for open.
double height_of(const Point& p) { return std::isfinite(p.z) ? p.z : 0; }

template <class Curve>
std::unique_ptr<Curve> make_curve(const Path& path) {
  auto curve = std::make_unique<Curve>();
  curve->setNumPoints(static_cast<int>(path.size()));
  for (std::size_t i = 0; i < path.size(); ++i)
    curve->setPoint(static_cast<int>(i), path[i].x, path[i].y, height_of(path[i]));
  return curve;
}

Geometry make_single(const Feature& feature, std::size_t dimension, std::size_t index) {
  if (dimension == 0)
    return std::make_unique<OGRPoint>(feature.points[index].x, feature.points[index].y,
                                      height_of(feature.points[index]));
  if (dimension == 1) return make_curve<OGRLineString>(feature.lines[index]);
  auto polygon = std::make_unique<OGRPolygon>();
  for (const Path& ring : feature.polygons[index].rings) {
    polygon->addRingDirectly(make_curve<OGRLinearRing>(ring).release());
  }
  return polygon;
}

Geometry make_part(const Feature& feature, const Part& part, bool always_multi) {
  if (part.size == 1 && !always_multi) return make_single(feature, part.dimension, part.begin);
  Geometry multi(OGRGeometryFactory::createGeometry(OGR_GT_GetCollection(single_types[part.dimension])));
  for (std::size_t i = part.begin; i < part.begin + part.size; ++i) {
    multi->toGeometryCollection()->addGeometryDirectly(make_single(feature, part.dimension, i).release());
  }
  return multi;
}

Geometry make_geometry(const Feature& feature, bool always_multi) {
  const std::vector<Part> parts = parts_of(feature);
  if (parts.empty()) return nullptr;
  if (parts.size() == 1) return make_part(feature, parts.front(), always_multi);
  auto collection = std::make_unique<OGRGeometryCollection>();
  for (const Part& part : parts) collection->addGeometryDirectly(make_part(feature, part, false).release());
  return collection;
}

// The narrowest type that holds every feature. GIS programs handle a layer of mixed type poorly.
OGRwkbGeometryType layer_type(const Layer& layer) {
  std::optional<std::size_t> dimension;
  bool is_multi = false;
  for (const Feature& feature : layer.features) {
    const std::vector<Part> parts = parts_of(feature);
    if (parts.empty()) continue;
    if (parts.size() > 1 || (dimension && *dimension != parts.front().dimension)) return wkbUnknown;
    dimension = parts.front().dimension;
    is_multi = is_multi || parts.front().size > 1;
  }
  if (!dimension) return wkbUnknown;
  return is_multi ? OGR_GT_GetCollection(single_types[*dimension]) : single_types[*dimension];
}

std::pair<OGRFieldType, OGRFieldSubType> column_type(Field_type type) {
  switch (type) {
    case Field_type::boolean:
      return {OFTInteger, OFSTBoolean};
    case Field_type::integer:
      return {OFTInteger64, OFSTNone};
    case Field_type::real:
      return {OFTReal, OFSTNone};
    case Field_type::date:
      return {OFTDate, OFSTNone};
    case Field_type::date_time:
      return {OFTDateTime, OFSTNone};
    case Field_type::binary:
      return {OFTBinary, OFSTNone};
    case Field_type::json:
      return {OFTString, OFSTJSON};
    default:  // A GeoPackage has no type for a time of day.
      return {OFTString, OFSTNone};
  }
}

// False if the column cannot hold all of the value.
bool set_value(OGRFeature& record, int column, Field_type type, const Value& value) {
  if (const auto* flag = std::get_if<bool>(&value)) {
    record.SetField(column, *flag ? 1 : 0);
  } else if (const auto* integer = std::get_if<std::int64_t>(&value)) {
    record.SetField(column, static_cast<GIntBig>(*integer));
  } else if (const auto* real = std::get_if<double>(&value)) {
    record.SetField(column, *real);
    return !std::isnan(*real);
  } else if (const auto* text = std::get_if<std::string>(&value)) {
    if (type == Field_type::binary) {
      int size = 0;
      const std::unique_ptr<GByte, void (*)(void*)> bytes(CPLHexToBinary(text->c_str(), &size), &VSIFree);
      record.SetField(column, size, static_cast<const void*>(bytes.get()));
    } else {
      record.SetField(column, valid_utf8(*text).c_str());
    }
    return text->find('\0') == std::string::npos && record.IsFieldSetAndNotNull(column);
  } else {
    record.SetFieldNull(column);
  }
  return true;
}

// The type of a column for the features' identifiers, if any has one.
std::optional<Field_type> id_type(const Layer& layer) {
  std::optional<Field_type> type;
  for (const Feature& feature : layer.features) {
    if (std::holds_alternative<std::monostate>(feature.id)) continue;
    if (!std::holds_alternative<std::int64_t>(feature.id)) return Field_type::string;
    type = Field_type::integer;
  }
  return type;
}

// The format reserves two prefixes, and GDAL refuses most punctuation at the start.
std::string table_name(const std::string& wanted) {
  const std::string name = lower(wanted);
  const bool is_allowed =
      !name.empty() && is_letter(name.front()) && !starts_with(name, "gpkg") && !starts_with(name, "sqlite_");
  return (is_allowed ? "" : "layer_") + valid_utf8(wanted);
}

// The field "fid", if it can be the key: whole numbers that keep the features in their order.
std::optional<std::size_t> key_field(const Layer& layer) {
  const auto field = std::find_if(layer.fields.begin(), layer.fields.end(),
                                  [](const Field& f) -> bool { return lower(f.name) == "fid"; });
  if (field == layer.fields.end() || field->type != Field_type::integer) return std::nullopt;
  const auto place = static_cast<std::size_t>(field - layer.fields.begin());
  std::int64_t last = 0;
  for (const Feature& feature : layer.features) {
    const std::int64_t* const key =
        place < feature.values.size() ? std::get_if<std::int64_t>(&feature.values[place]) : nullptr;
    if (key == nullptr || *key <= std::exchange(last, *key)) return std::nullopt;
  }
  return place;
}

class Geopackage_writer {
public:
  Geopackage_writer(const Layer& layer, Losses& losses) : m_layer(layer), m_losses(losses) {
    for (const Field& field : layer.fields) {
      const std::string name =
          m_names.claim(field.name.empty() ? "field" : printable(field.name, field.name.size()));
      if (name != field.name) losses.push_back(renaming(field.name, name));
      m_columns.push_back({name, field.type});
    }
    if (const auto type = id_type(layer)) m_columns.push_back({m_names.claim("id"), *type});
    // SQLite's limit is 2,000, with the key and the geometry.
    if (m_columns.size() > 1998)
      throw Content_error(std::to_string(m_columns.size()) +
                          " columns are over a GeoPackage's limit of 1998; GeoJSON can hold them");
  }

  void write(const std::string& path, const std::string& name) {
    GDALDriver* const driver = GetGDALDriverManager()->GetDriverByName("GPKG");
    m_messages.require(driver != nullptr, "this GDAL has no GeoPackage driver");
    GDALDatasetUniquePtr dataset(driver->Create(path.c_str(), 0, 0, 0, GDT_Unknown, nullptr));
    m_messages.require(dataset != nullptr, failure);
    OGRLayer& table = create_table(*dataset, name);
    m_messages.require(dataset->StartTransaction() == OGRERR_NONE, failure);
    for (const Feature& feature : m_layer.features) write_feature(feature, table);
    m_messages.require(dataset->CommitTransaction() == OGRERR_NONE, failure);
    dataset.reset();  // Closing writes the spatial index, and may fail too.
    m_messages.require(true, failure);
    note_losses();
  }

  // SQLite takes the locks, and first applies any journal or log that another program has left.
  void update(const std::string& path, const std::string& name, bool (*is_interrupted)()) {
    constexpr const char* refusal =
        "it is left as it was, since it cannot be changed; another program may have locked it";
    const std::array<const char*, 2> drivers = {"GPKG", nullptr};
    // Otherwise GDAL may build the spatial index outside the transaction.
    const CPLConfigOptionSetter one_thread("OGR_GPKG_ALLOW_THREADED_RTREE", "NO", false),
        no_spatialite("SPATIALITE_LOAD", "NO", false);
    GDALDatasetUniquePtr dataset(GDALDataset::Open(
        path.c_str(), GDAL_OF_VECTOR | GDAL_OF_RASTER | GDAL_OF_UPDATE | GDAL_OF_VERBOSE_ERROR,
        drivers.data()));
    m_messages.require(dataset != nullptr,
                       "it is left as it was, since it is a database that cannot be opened as a GeoPackage");
    m_messages.require(dataset->StartTransaction() == OGRERR_NONE, refusal);
    try {
      OGRLayer& table = create_table(*dataset, name, refusal);
      for (const Feature& feature : m_layer.features) {
        m_messages.require(!is_interrupted(), "interrupted");
        write_feature(feature, table);
      }
      m_messages.require(table.SyncToDisk() == OGRERR_NONE, refusal);
      m_messages.require(dataset->CommitTransaction() == OGRERR_NONE, refusal);
    } catch (...) {
      // GDAL would write what it has put off, also after a rollback. Closing the file rolls back.
      dataset->ExecuteSQL("PRAGMA query_only = 1", nullptr, nullptr);
      throw;
    }
    dataset.reset();
    note_losses();
  }

private:
  void note_losses() {
    for (const std::string& column : m_lossy) {
      m_losses.push_back("the field " + in_quotes(column) +
                         " has values that a GeoPackage cannot hold in full");
    }
    m_losses.insert(m_losses.end(), m_messages.warnings().begin(), m_messages.warnings().end());
  }

  OGRLayer& create_table(GDALDataset& dataset, const std::string& name, const char* cause = failure) {
    // Given no system at all, GDAL would declare the coordinates geographic.
    OGRSpatialReference crs =
        import_crs(m_layer.crs_wkt.empty() ? R"(LOCAL_CS["Undefined Cartesian SRS"])" : m_layer.crs_wkt);
    m_messages.require(!crs.IsEmpty(), "the coordinate system is not valid WKT");
    CPLStringList options;
    // GDAL takes a field that has the name of the key as the key.
    const std::optional<std::size_t> key = key_field(m_layer);
    options.SetNameValue("FID", (key ? m_columns[*key].name : m_names.claim("fid")).c_str());
    options.SetNameValue("OVERWRITE", "YES");
    options.SetNameValue("GEOMETRY_NAME", m_names.claim("geom").c_str());
    OGRLayer* const table = dataset.CreateLayer(table_name(name).c_str(), &crs, m_type, options.List());
    m_messages.require(table != nullptr, cause);
    for (const Field& column : m_columns) {
      const auto [type, subtype] = column_type(column.type);
      OGRFieldDefn definition(column.name.c_str(), type);
      definition.SetSubType(subtype);
      m_messages.require(table->CreateField(&definition) == OGRERR_NONE, failure);
    }
    return *table;
  }

  void write_feature(const Feature& feature, OGRLayer& table) {
    OGRFeature record(table.GetLayerDefn());
    const auto set = [&](std::size_t column, const Value& value) {
      if (!set_value(record, static_cast<int>(column), m_columns[column].type, value)) {
        m_lossy.insert(m_columns[column].name);
      }
    };
    const std::size_t fields = m_layer.fields.size();
    for (std::size_t i = 0; i < std::min(fields, feature.values.size()); ++i) set(i, feature.values[i]);
    if (m_columns.size() > fields) set(fields, feature.id);
    const bool is_multi = OGR_GT_IsSubClassOf(m_type, wkbGeometryCollection) != 0;
    Geometry geometry = make_geometry(feature, is_multi);
    if (geometry && !m_layer.writes_heights) geometry->flattenTo2D();
    record.SetGeometryDirectly(geometry.release());
    m_messages.require(table.CreateFeature(&record) == OGRERR_NONE, failure);
  }

  const Layer& m_layer;
  Losses& m_losses;
  const OGRwkbGeometryType m_type =
      OGR_GT_SetModifier(layer_type(m_layer), m_layer.writes_heights ? 1 : 0, 0);
  Gdal_messages m_messages;
  Unique_names m_names;
  std::vector<Field> m_columns;
  std::set<std::string> m_lossy;
};

}  // namespace

// Built in memory, so that SQLite's journals never litter the user's folder.
std::string to_geopackage(const Layer& layer, const std::string& table, Losses& losses) {
  register_drivers();
  const Memory_file file("gpkg");
  Geopackage_writer(layer, losses).write(file.path(), table);
  return std::string(file.bytes());
}

void update_geopackage(const std::string& path, const Layer& layer, const std::string& table, Losses& losses,
                       bool (*is_interrupted)()) {
  register_drivers();
  Geopackage_writer(layer, losses).update(path, table, is_interrupted);
}

}  // namespace markless::io::internal
