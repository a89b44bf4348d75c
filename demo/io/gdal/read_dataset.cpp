// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/gdal/datasets.h>
#include <io/gdal/support.h>
#include <io/internal/assemble.h>
#include <io/internal/json.h>
#include <io/internal/scan.h>
#include <io/text.h>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>
#include <boost/algorithm/hex.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <utility>

namespace markless::io::internal {
namespace {

constexpr const char* damaged = "the file is truncated or damaged";

std::optional<double> height_in(const OGRGeometry& geometry, double z) {
  return geometry.Is3D() != 0 ? std::optional(z) : std::nullopt;
}

Path read_path(const OGRSimpleCurve& curve) {
  Path path;
  path.reserve(static_cast<std::size_t>(curve.getNumPoints()));
  for (int i = 0; i < curve.getNumPoints(); ++i)
    path.push_back(finite_point(curve.getX(i), curve.getY(i), height_in(curve, curve.getZ(i))));
  return path;
}

void read_polygon(const OGRPolygon& polygon, std::size_t member, Feature& feature) {
  std::vector<Path> rings;
  for (const OGRLinearRing* ring : polygon) rings.push_back(read_path(*ring));
  add_polygon(feature, std::move(rings), member);
}

void read_geometry(const OGRGeometry& geometry, std::size_t depth, std::size_t& member, Feature& feature) {
  check_nesting(depth);
  switch (wkbFlatten(geometry.getGeometryType())) {
    case wkbPoint: {
      // Binary formats store an empty point as two NaNs. GDAL takes one NaN for the same.
      const OGRPoint& point = *geometry.toPoint();
      if (!point.IsEmpty() || std::isnan(point.getX()) != std::isnan(point.getY())) {
        feature.points.push_back(finite_point(point.getX(), point.getY(), height_in(point, point.getZ())));
      }
      return;
    }
    case wkbLineString:
      return add_line(feature, read_path(*geometry.toLineString()));
    case wkbPolygon:
    case wkbTriangle:
      return read_polygon(*geometry.toPolygon(), member++, feature);
    case wkbMultiPolygon:
      for (const OGRPolygon* part : *geometry.toMultiPolygon()) read_polygon(*part, member, feature);
      ++member;
      return;
    case wkbPolyhedralSurface:
    case wkbTIN:
      for (const OGRPolygon* patch : *geometry.toPolyhedralSurface()) read_polygon(*patch, member++, feature);
      return;
    case wkbMultiPoint:
    case wkbMultiLineString:
    case wkbGeometryCollection:
      for (const OGRGeometry* part : *geometry.toGeometryCollection()) {
        read_geometry(*part, depth + 1, member, feature);
      }
      return;
    default:
      refuse_geometry_type(geometry.getGeometryName());
  }
}

// None of the three drivers has list fields: they store lists as text.
Field_type field_type(const OGRFieldDefn& field) {
  switch (field.GetType()) {
    case OFTInteger:
    case OFTInteger64:
      return field.GetSubType() == OFSTBoolean ? Field_type::boolean : Field_type::integer;
    case OFTReal:
      return Field_type::real;
    case OFTDate:
      return Field_type::date;
    case OFTTime:
      return Field_type::time;
    case OFTDateTime:
      return Field_type::date_time;
    case OFTBinary:
      return Field_type::binary;
    default:
      return field.GetSubType() == OFSTJSON ? Field_type::json : Field_type::string;
  }
}

Value read_value(const OGRFeature& record, int i, Field_type type) {
  if (!record.IsFieldSetAndNotNull(i)) return {};
  switch (type) {
    case Field_type::boolean:
      return record.GetFieldAsInteger(i) != 0;
    case Field_type::integer:
      return static_cast<std::int64_t>(record.GetFieldAsInteger64(i));
    case Field_type::real:
      return record.GetFieldAsDouble(i);
    case Field_type::binary: {
      int size = 0;
      const GByte* const data = record.GetFieldAsBinary(i, &size);
      std::string digits;
      boost::algorithm::hex(data, data + size, std::back_inserter(digits));
      return digits;
    }
    case Field_type::date:
    case Field_type::date_time: {
      // GDAL's "2024/02/29 12:00:00+01" becomes "2024-02-29T12:00:00+01:00".
      std::string text = record.GetFieldAsString(i);
      std::replace(text.begin(), text.end(), '/', '-');
      std::replace(text.begin(), text.end(), ' ', 'T');
      const std::size_t zone = text.find_first_of("+-", text.find('T'));
      if (zone == std::string::npos) return text;
      if (text.size() == zone + 3) text += "00";
      return text.substr(zone) == "+0000" ? text.substr(0, zone) + 'Z' : text.insert(zone + 3, ":");
    }
    default:
      return std::string(record.GetFieldAsString(i));
  }
}

GDALDatasetUniquePtr open_dataset(const std::string& path, Input_format format, const Read_options& options,
                                  Layer& layer) {
  // With one driver allowed, no content can lead GDAL to a format that refers to other sources.
  std::array<const char*, 2> drivers = {format == Input_format::geopackage ? "GPKG" : "FlatGeobuf", nullptr};
  CPLStringList open_options;
  if (format == Input_format::shapefile) {
    drivers[0] = "ESRI Shapefile";
    // With an empty name, GDAL leaves the bytes as they are.
    open_options.SetNameValue(
        "ENCODING", (options.encoding.empty() ? shapefile_encoding(path, layer) : options.encoding).c_str());
  }
  return GDALDatasetUniquePtr(GDALDataset::Open(path.c_str(),
                                                GDAL_OF_VECTOR | GDAL_OF_READONLY | GDAL_OF_VERBOSE_ERROR,
                                                drivers.data(), open_options.List()));
}

OGRLayer& choose_layer(GDALDataset& dataset, const std::string& wanted) {
  std::vector<std::string> names;
  OGRLayer* chosen = nullptr;
  for (OGRLayer* candidate : dataset.GetLayers()) {
    if (candidate->GetGeomType() == wkbNone) continue;
    names.emplace_back(candidate->GetName());
    if (wanted.empty() || lower(names.back()) == lower(wanted)) chosen = candidate;
  }
  if (names.empty()) throw Content_error("no layer has geometry");
  if (chosen == nullptr) {
    throw Content_error("no layer " + in_quotes(wanted) + "; --layer takes one of " + name_list(names));
  }
  if (wanted.empty() && names.size() > 1) {
    throw Content_error("there are " + std::to_string(names.size()) + " layers; choose one of " +
                        name_list(names) + " with --layer");
  }
  return *chosen;
}

// A view or a virtual table is a program, which may read other files or never end.
void require_stored_table(GDALDataset& dataset, const std::string& name) {
  OGRLayer* const tables = dataset.ExecuteSQL(
      "SELECT name FROM sqlite_master WHERE type = 'table' AND rootpage > 0", nullptr, nullptr);
  if (tables == nullptr) throw Content_error(damaged);
  bool stored = false;
  for (const auto& table : *tables) stored = stored || lower(table->GetFieldAsString(0)) == lower(name);
  dataset.ReleaseResultSet(tables);
  if (!stored) {
    throw Content_error("the layer " + in_quotes(name) +
                        " is a view or a virtual table; copy it to a table first, for example with ogr2ogr");
  }
}

class Record_reader {
public:
  Record_reader(const Gdal_messages& messages, Layer& layer) : m_messages(messages), m_layer(layer) {}

  // Returns the number of records, those without geometry included.
  std::size_t read(OGRLayer& records) {
    const auto* const definition = records.GetLayerDefn();
    for (int i = 0; i < definition->GetFieldCount(); ++i) {
      const OGRFieldDefn& field = *definition->GetFieldDefn(i);
      m_layer.fields.push_back({checked_text(field.GetNameRef()), field_type(field)});
    }
    // A GeoPackage keeps its key apart from the fields.
    m_has_key = *records.GetFIDColumn() != '\0' && definition->GetFieldIndex(records.GetFIDColumn()) < 0;
    if (m_has_key) m_layer.fields.push_back({checked_text(records.GetFIDColumn()), Field_type::integer});
    m_name_field = definition->GetFieldIndex("name");
    for (std::size_t number = 1;; ++number) {
      std::string label = feature_label(number, {});
      try {
        const OGRFeatureUniquePtr record(records.GetNextFeature());
        m_messages.require(true, damaged);
        if (!record) return number - 1;
        if (m_name_field >= 0) label = feature_label(number, record->GetFieldAsString(m_name_field));
        read_record(*record, label);
      } catch (const Content_error& error) {
        throw Input_error(m_layer.source + ": " + label, error.what());
      }
    }
  }

private:
  std::string checked_text(const std::string& bytes) {
    std::string text = valid_utf8(bytes);
    if (text.size() != bytes.size() && !std::exchange(m_warned, true)) {
      m_layer.warnings.push_back(m_layer.source + ": some text, such as " + in_quotes(bytes) +
                                 ", is not UTF-8; for a Shapefile, give its code page with --encoding");
    }
    return text;
  }

  void read_record(const OGRFeature& record, const std::string& label) {
    check_attribute_count(m_layer.features.size() + 1, m_layer.fields.size());
    Feature feature;
    feature.label = label;
    std::size_t member = 0;
    if (const OGRGeometry* geometry = record.GetGeometryRef()) read_geometry(*geometry, 1, member, feature);
    feature.values.reserve(m_layer.fields.size());
    for (const Field& field : m_layer.fields) {
      const bool is_key = m_has_key && &field == &m_layer.fields.back();
      Value value = is_key ? Value(static_cast<std::int64_t>(record.GetFID()))
                           : read_value(record, static_cast<int>(feature.values.size()), field.type);
      if (auto* text = std::get_if<std::string>(&value)) {
        *text = checked_text(*text);
        // GDAL leaves a plain string in a JSON column without its quotation marks.
        if (field.type == Field_type::json && !is_json(*text)) *text = json_string(*text);
      }
      feature.values.push_back(std::move(value));
    }
    add_feature(m_layer, std::move(feature));
  }

  const Gdal_messages& m_messages;
  Layer& m_layer;
  int m_name_field = -1;
  bool m_has_key = false, m_warned = false;
};

}  // namespace

void read_dataset(const std::string& path, Input_format format, const Read_options& options, Layer& layer) {
  register_drivers();
  Gdal_messages messages;
  // SpatiaLite would give a database the means to read other files.
  const CPLConfigOptionSetter no_spatialite("SPATIALITE_LOAD", "NO", false);
  try {
    check_complete(path, format, layer);
    const GDALDatasetUniquePtr dataset = open_dataset(path, format, options, layer);
    messages.require(dataset != nullptr, "the file is damaged, or not in the format that it seems to be");
    const bool is_geopackage = format == Input_format::geopackage;
    OGRLayer& records = choose_layer(*dataset, is_geopackage ? options.layer : "");
    if (is_geopackage) require_stored_table(*dataset, records.GetName());
    {
      // The geometry is of use without its coordinate system.
      Gdal_messages quiet;
      layer.crs_wkt = export_crs(records.GetSpatialRef());
      if (quiet.failed()) layer.warnings.push_back(layer.source + ": the coordinate system is unreadable");
    }
    // Only this count is reliable: a Shapefile's includes deleted records, and a GeoPackage's may be stale.
    const GIntBig promised = format == Input_format::flatgeobuf ? records.GetFeatureCount(FALSE) : 0;
    const std::size_t count = Record_reader(messages, layer).read(records);
    if (static_cast<GIntBig>(count) < promised) {
      throw Content_error("the file ends after " + std::to_string(count) + " of " + std::to_string(promised) +
                          " features");
    }
  } catch (const Content_error& error) {
    throw Input_error(layer.source, error.what());
  }
  for (const std::string& warning : messages.warnings()) {
    layer.warnings.push_back(layer.source + ": " + warning);
  }
}

void parse_dataset(std::string_view bytes, Input_format format, const Read_options& options, Layer& layer) {
  const Memory_file file(format == Input_format::geopackage ? "gpkg" : "fgb");
  file.assign(bytes);
  read_dataset(file.path(), format, options, layer);
}

}  // namespace markless::io::internal
