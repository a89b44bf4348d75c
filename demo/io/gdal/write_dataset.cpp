// SPDX-License-Identifier: GPL-3.0-or-later
// GeoPackage, Shapefile and FlatGeobuf.
#include <io/gdal/Table_plan.h>
#include <io/text.h>

#include <boost/algorithm/string/replace.hpp>

#include <cmath>

namespace markless::io::internal {
namespace {

constexpr const char* failure = "GDAL failed";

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

// The same for the fixed widths of a Shapefile.
bool set_narrow_value(OGRFeature& record, int place, const Table_plan::Column& column, const Value& value) {
  if (const auto* real = std::get_if<double>(&value); real != nullptr && column.type == Field_type::real) {
    std::array<char, 700> digits{};
    const int size = CPLsnprintf(digits.data(), digits.size(), "%.*f", column.precision, *real);
    const bool fits = std::isfinite(*real) && size <= column.width;
    return set_value(record, place, column.type, fits ? value : Value()) && fits &&
           parse_double(digits.data()) == *real;
  }
  if (column.type != Field_type::string || std::holds_alternative<std::monostate>(value))
    return set_value(record, place, column.type, value);
  const std::string text = valid_utf8(format_value(value)),
                    cut(utf8_prefix(text, static_cast<std::size_t>(column.width)));
  return set_value(record, place, column.type, cut) && cut.size() == text.size();
}

// The format reserves two prefixes, and GDAL refuses most punctuation at the start.
std::string table_name(const std::string& wanted) {
  const std::string name = lower(wanted);
  const bool is_allowed = name.find_first_of("`~!@#$%^&*()+-={}|[]\\:\";'<>?,./") != 0 && !name.empty() &&
                          !starts_with(name, "gpkg") && !starts_with(name, "sqlite_");
  return (is_allowed ? "" : "layer_") + valid_utf8(wanted);
}

class Dataset_writer {
public:
  Dataset_writer(const Streamed_layer& layer, Output_format format, Warnings& losses)
      : m_layer(layer), m_format(format), m_losses(losses), m_plan(layer, format, losses) {}

  void create(const std::string& path, const std::string& name) {
    const bool is_database = m_format == Output_format::geopackage;
    GDALDriver* const driver = GetGDALDriverManager()->GetDriverByName(driver_of(m_as_input).name);
    m_messages.require(driver != nullptr, "this GDAL has no driver for that format");
    // The file is copied to its place, and that copy is synced.
    const CPLConfigOptionSetter no_sync("OGR_SQLITE_SYNCHRONOUS", "OFF", false);
    GDALDatasetUniquePtr dataset(driver->Create(path.c_str(), 0, 0, 0, GDT_Unknown, nullptr));
    m_messages.require(dataset != nullptr, failure);
    OGRLayer& table = create_table(*dataset, table_name(name));
    m_messages.require(!is_database || dataset->StartTransaction() == OGRERR_NONE, failure);
    write_features(table);
    m_messages.require(!is_database || dataset->CommitTransaction() == OGRERR_NONE, failure);
    dataset.reset();  // Closing writes the spatial index, and may fail too.
    m_messages.require(true, failure);
    if (!is_database) check_written(path);
    note_losses();
  }

  // SQLite takes the locks, and first applies any journal or log that another program has left.
  void update(const std::string& path, const std::string& name) {
    constexpr const char* refusal =
        "it is left as it was, since it cannot be changed; another program may have locked it";
    const std::array<const char*, 2> drivers = {driver_of(m_as_input).name, nullptr};
    // Otherwise GDAL may build the spatial index outside the transaction.
    const CPLConfigOptionSetter one_thread("OGR_GPKG_ALLOW_THREADED_RTREE", "NO", false);
    GDALDatasetUniquePtr dataset(GDALDataset::Open(
        path.c_str(), GDAL_OF_VECTOR | GDAL_OF_RASTER | GDAL_OF_UPDATE | GDAL_OF_VERBOSE_ERROR,
        drivers.data()));
    m_messages.require(dataset != nullptr,
                       "it is left as it was, since it is a database that cannot be opened as a GeoPackage");
    m_messages.require(dataset->StartTransaction() == OGRERR_NONE, refusal);
    try {
      // SQLite waits for another writer only if the transaction has read nothing yet.
      dataset->ExecuteSQL("UPDATE gpkg_contents SET table_name = table_name WHERE 0", nullptr, nullptr);
      m_messages.require(true, refusal);
      OGRLayer& table = create_table(*dataset, make_replaceable(*dataset, name), refusal);
      write_features(table);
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
  // Returns the name to write under: that of the layer that is replaced, which may have the prefix.
  std::string make_replaceable(GDALDataset& dataset, const std::string& wanted) const {
    OGRLayer* old = dataset.GetLayerByName(wanted.c_str());
    if (old != nullptr && table_name(wanted) != wanted)
      throw Content_error("it is left as it was, since GDAL cannot make a layer named " + in_quotes(wanted));
    if (old == nullptr && !is_letter(wanted[0])) old = dataset.GetLayerByName(("layer_" + wanted).c_str());
    if (old == nullptr) return table_name(wanted);
    // GDAL 3.6 fails unless it can drop two triggers that GeoPackage 1.4 no longer has.
    const std::string table = boost::replace_all_copy(std::string(old->GetName()), "\"", "\"\""),
                      column = boost::replace_all_copy(std::string(old->GetGeometryColumn()), "\"", "\"\"");
    for (const int number : {1, 3})
      dataset.ExecuteSQL(
          CPLSPrintf(
              R"(CREATE TRIGGER IF NOT EXISTS "rtree_%s_%s_update%d" AFTER UPDATE ON "%s" BEGIN SELECT 1; END)",
              table.c_str(), column.c_str(), number, table.c_str()),
          nullptr, nullptr);
    return old->GetName();
  }

  // These drivers do not notice when the last bytes of a file fail to reach the disk.
  void check_written(const std::string& path) const {
    constexpr const char* incomplete = "the new file is incomplete; is the disk full?";
    const bool is_shapefile = m_format == Output_format::shapefile;
    const Gdal_messages messages;
    GDALDatasetUniquePtr dataset;
    try {
      dataset = open_dataset(path, m_as_input, messages);
    } catch (const Content_error&) {
      throw Content_error(incomplete);
    }
    OGRLayer* const table = dataset->GetLayer(0);
    messages.require(
        table != nullptr && table->GetLayerDefn()->GetFieldCount() >= static_cast<int>(m_plan.columns.size()),
        incomplete);
    if (is_shapefile) {
      const std::optional<std::string> code_page = find_sibling(path, "cpg");
      messages.require(code_page && file_bytes(*code_page, 5) == "UTF-8" && find_sibling(path, "dbf"),
                       incomplete);
      messages.require(!find_sibling(path, "prj") || table->GetSpatialRef() != nullptr, incomplete);
      if (m_written > 0) table->SetNextByIndex(m_written - 1);
    }
    const GIntBig wanted = is_shapefile ? std::min<GIntBig>(m_written, 1) : m_written;
    GIntBig found = 0;
    while (OGRFeatureUniquePtr(table->GetNextFeature())) ++found;
    messages.require(found == wanted, incomplete);
  }

  void note_losses() {
    for (const std::string& column : m_lossy)
      m_losses.emplace_back("the field " + in_quotes(column) + " has values that a " + title_of(m_format) +
                                " cannot hold in full",
                            "cut values");
    if (m_without_geometry > 0)
      m_losses.emplace_back("FlatGeobuf cannot hold features without geometry; left out: " +
                            std::to_string(m_without_geometry));
    m_losses.insert(m_losses.end(), m_messages.warnings().begin(), m_messages.warnings().end());
  }

  CPLStringList table_options() {
    CPLStringList options;
    if (m_format == Output_format::geopackage) {
      // GDAL takes a field that has the name of the key as the key.
      options.SetNameValue(
          "FID", (m_plan.key ? m_plan.columns[*m_plan.key].name : m_plan.names.claim("fid")).c_str());
      options.SetNameValue("OVERWRITE", "YES");
      options.SetNameValue("GEOMETRY_NAME", m_plan.names.claim("geom").c_str());
    } else if (m_format == Output_format::shapefile) {
      options.SetNameValue("ENCODING", "UTF-8");
      options.SetNameValue("2GB_LIMIT", "YES");
    } else {
      // The index would change the order of the features. Without it, an empty file gets no header.
      options.SetNameValue("SPATIAL_INDEX", m_plan.is_empty ? "YES" : "NO");
    }
    return options;
  }

  OGRLayer& create_table(GDALDataset& dataset, const std::string& name, const char* cause = failure) {
    // Given no system at all, GDAL would declare the coordinates of a GeoPackage geographic.
    OGRSpatialReference crs =
        import_crs(m_layer.crs_wkt.empty() ? R"(LOCAL_CS["Undefined Cartesian SRS"])" : m_layer.crs_wkt);
    m_messages.require(!crs.IsEmpty(), "the coordinate system is not valid WKT");
    const bool has_crs = m_format == Output_format::geopackage || !m_layer.crs_wkt.empty();
    OGRLayer* const table =
        dataset.CreateLayer(name.c_str(), has_crs ? &crs : nullptr, m_plan.type, table_options().List());
    m_messages.require(table != nullptr, cause);
    for (const Table_plan::Column& column : m_plan.columns) {
      const auto [type, subtype] = column_type(column.type);
      OGRFieldDefn definition(column.name.c_str(), type);
      definition.SetSubType(subtype);
      if (m_format == Output_format::shapefile && column.type != Field_type::boolean &&
          column.type != Field_type::date) {
        definition.SetWidth(column.width);
        if (column.type == Field_type::real) definition.SetPrecision(column.precision);
      }
      m_messages.require(table->CreateField(&definition) == OGRERR_NONE, failure);
    }
    return *table;
  }

  void write_features(OGRLayer& table) {
    m_layer.for_each([&](const Feature& feature) -> void {
      if (!m_plan.only_dimension) {
        if (m_format != Output_format::flatgeobuf || !feature.empty())
          return write_feature(feature, feature, table);
        ++m_without_geometry;
        return;
      }
      Feature kept = *m_plan.only_dimension == 0   ? feature_of_points(feature.points)
                     : *m_plan.only_dimension == 1 ? feature_of_lines(feature.lines)
                                                   : feature_of_polygons(feature.polygons);
      for (Polygon& polygon : kept.polygons) polygon.member = 0;
      if (!kept.empty() || feature.empty()) write_feature(feature, kept, table);
    });
  }

  void write_feature(const Feature& feature, const Feature& geometry, OGRLayer& table) {
    OGRFeature record(table.GetLayerDefn());
    const auto set = [&](std::size_t place, const Value& value) -> void {
      const Table_plan::Column& column = m_plan.columns[place];
      const bool is_whole = m_format == Output_format::shapefile
                                ? set_narrow_value(record, static_cast<int>(place), column, value)
                                : set_value(record, static_cast<int>(place), column.type, value);
      if (!is_whole) m_lossy.insert(column.name);
    };
    const std::size_t fields = m_layer.fields.size();
    for (std::size_t i = 0; i < std::min(fields, feature.values.size()); ++i) set(i, feature.values[i]);
    if (m_plan.columns.size() > fields) set(fields, feature.id);
    const bool is_multi = OGR_GT_IsSubClassOf(m_plan.type, wkbGeometryCollection) != 0;
    record.SetGeometryDirectly(make_geometry(geometry, is_multi, m_layer.writes_heights).release());
    m_messages.require(table.CreateFeature(&record) == OGRERR_NONE, failure);
    ++m_written;
  }

  const Streamed_layer& m_layer;
  const Output_format m_format;
  const Input_format m_as_input = m_format == Output_format::geopackage  ? Input_format::geopackage
                                  : m_format == Output_format::shapefile ? Input_format::shapefile
                                                                         : Input_format::flatgeobuf;
  Warnings& m_losses;
  Table_plan m_plan;
  const Closed_world m_closed;
  Gdal_messages m_messages;
  std::set<std::string> m_lossy;
  std::size_t m_without_geometry = 0;
  GIntBig m_written = 0;
};

}  // namespace

void write_dataset(const std::string& path, Output_format format, const Streamed_layer& layer,
                   const std::string& table, bool updates, Warnings& losses) {
  Dataset_writer writer(layer, format, losses);
  updates ? writer.update(path, table) : writer.create(path, table);
}

}  // namespace markless::io::internal
