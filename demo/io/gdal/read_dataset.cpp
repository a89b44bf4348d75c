// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/gdal/datasets.h>
#include <io/gdal/support.h>
#include <io/internal/assemble.h>
#include <io/internal/files.h>
#include <io/internal/json.h>
#include <io/internal/scan.h>
#include <io/text.h>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>
#include <boost/algorithm/hex.hpp>

#include <algorithm>
#include <iterator>
#include <list>
#include <utility>

namespace markless::io::internal {
namespace {

constexpr const char* damaged = "the file is truncated or damaged";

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
    case OFTIntegerList:
    case OFTInteger64List:
    case OFTRealList:
    case OFTStringList:
      return Field_type::json;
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
    default: {
      // Null for all but lists.
      const std::unique_ptr<char, void (*)(void*)> list(
          type == Field_type::json ? record.GetFieldAsSerializedJSon(i) : nullptr, &VSIFree);
      return std::string(list ? list.get() : record.GetFieldAsString(i));
    }
  }
}

// The drivers of these formats make fields of their own, whatever a file holds.
bool has_standard_fields(Input_format format) {
  return format == Input_format::kml || format == Input_format::gpx || format == Input_format::dxf ||
         format == Input_format::topojson;
}

// Those that are null throughout, or have only the values by which the driver of KML says "not set".
void drop_unused_fields(Layer& layer, Input_format format) {
  std::vector<Field> kept;
  for (std::size_t field = 0; field < layer.fields.size(); ++field) {
    const std::string name = format == Input_format::kml ? layer.fields[field].name : "";
    const bool has_unset = name == "tessellate" || name == "visibility" || name == "extrude";
    const Value unset = std::int64_t{name == "extrude" ? 0 : -1};
    Column column = std::exchange(layer.features.column(field), {});
    bool is_used = false;
    for (std::size_t row = 0; row < column.size() && !is_used; ++row)
      is_used = !(has_unset && column[row] == unset) && column[row] != Value();
    if (!is_used) continue;
    layer.features.column(kept.size()) = std::move(column);
    kept.push_back(layer.fields[field]);
  }
  layer.features.resize_columns(kept.size());
  layer.fields = std::move(kept);
}

class Record_reader {
public:
  Record_reader(const Gdal_messages& messages, Input_format format, std::uint64_t file_size, Layer& layer)
      : m_messages(messages),
        m_layer(layer),
        m_takes_stubs(format == Input_format::gpx || format == Input_format::dxf),
        m_most_vertices(
            std::min<std::uint64_t>(free_vertices + max_vertices_per_byte * file_size, max_file_size / 8)) {}

  // Returns the number of records, those without geometry included.
  std::size_t read(OGRLayer& records) {
    const auto* const definition = records.GetLayerDefn();
    for (int i = 0; i < definition->GetFieldCount(); ++i) {
      const OGRFieldDefn& field = *definition->GetFieldDefn(i);
      m_layer.fields.push_back({checked_text(field.GetNameRef()), field_type(field)});
    }
    check_attribute_count(1, m_layer.fields.size());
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
    if (const OGRGeometry* geometry = record.GetGeometryRef())
      read_geometry(*geometry, m_takes_stubs, feature);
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
    if (m_layer.features.vertices().size() + m_layer.skipped > m_most_vertices)
      throw Content_error("the file unfolds to more than " + std::to_string(m_most_vertices) +
                          " vertices, which is over the limit for its size");
  }

  const Gdal_messages& m_messages;
  Layer& m_layer;
  const bool m_takes_stubs;
  const std::uint64_t m_most_vertices;
  int m_name_field = -1;
  bool m_has_key = false, m_warned = false;
};

// Whatever its name says. Some GeoPackages lack the mark in their header, so only their tables can tell.
bool is_other_database(const std::string& path) {
  if (has_geopackage_mark(file_bytes(path, 100).value_or(""))) return false;
  try {
    const Gdal_messages quiet;
    return !open_dataset(path, Input_format::geopackage, quiet);
  } catch (const Content_error&) {
    return true;
  }
}

void read_file(const std::string& path, Input_format format, const Read_options& options, Layer& layer) {
  register_drivers();
  Gdal_messages messages;
  const Closed_world closed;
  try {
    check_complete(path, format, layer);
    // The other driver goes by the name too, so it gets a copy.
    if (format == Input_format::geopackage && is_other_database(path))
      return parse_dataset({{"sqlite", file_bytes(path, max_file_size).value_or("")}},
                           Input_format::spatialite, options, layer);
    const bool is_shapefile = format == Input_format::shapefile;
    const GDALDatasetUniquePtr dataset = open_dataset(
        path, format, messages,
        is_shapefile && options.encoding.empty() ? shapefile_encoding(path, layer) : options.encoding);
    const bool has_one_layer =
        is_shapefile || format == Input_format::flatgeobuf || format == Input_format::dxf;
    // A document of KML may be empty, or only link to others.
    if (format == Input_format::kml && dataset->GetLayerCount() == 0) return;
    OGRLayer& records = choose_layer(*dataset, format, has_one_layer ? "" : options.layer);
    {
      // The geometry is of use without its coordinate system.
      Gdal_messages quiet;
      layer.crs_wkt = export_crs(records.GetSpatialRef());
      if (quiet.failed()) layer.warnings.push_back(layer.source + ": the coordinate system is unreadable");
    }
    // Only this count is reliable: a Shapefile's includes deleted records, and a GeoPackage's may be stale.
    const GIntBig promised = format == Input_format::flatgeobuf ? records.GetFeatureCount(FALSE) : 0;
    const std::size_t count =
        Record_reader(messages, format, file_size(path).value_or(0), layer).read(records);
    if (has_standard_fields(format)) drop_unused_fields(layer, format);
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

}  // namespace

void read_dataset(const std::string& path, Input_format format, const Read_options& options, Layer& layer) {
  if (format == Input_format::shapefile && extension(path) != "shp")
    throw Input_error(layer.source, "the name of a Shapefile must end in .shp");
  if (format != Input_format::shapefile || find_sibling(path, "shx"))
    return read_file(path, format, options, layer);
  // The missing index is made beside a copy, so that the user's folder stays as it is.
  std::list<std::string> contents = {read_bytes(path, layer.source)};
  std::vector<File_in_memory> files = {{"shp", contents.back()}};
  for (const char* suffix : shapefile_companions) {
    if (const std::optional<std::string> sibling = find_sibling(path, suffix))
      files.push_back({suffix, contents.emplace_back(read_bytes(*sibling, *sibling))});
  }
  parse_dataset(files, format, options, layer);
}

void parse_dataset(const std::vector<File_in_memory>& files, Input_format format, const Read_options& options,
                   Layer& layer) {
  const std::string_view text = files.front().bytes;
  // The driver takes the end of the file for the end of the drawing.
  if (format == Input_format::dxf && text.rfind("EOF") == std::string_view::npos)
    throw Input_error(layer.source, "the DXF file is truncated: it does not end with EOF");
  if (format == Input_format::kml && text.find("<NetworkLink") != std::string_view::npos)
    layer.warnings.push_back(layer.source + ": its network links are not followed");
  const Memory_folder folder;
  for (std::size_t i = 1; i < files.size(); ++i) folder.add(files[i].extension, files[i].bytes);
  read_file(folder.add(files.front().extension, text), format, options, layer);
}

}  // namespace markless::io::internal
