// SPDX-License-Identifier: GPL-3.0-or-later
// From the records of one of GDAL's layers to features.
#include <io/gdal/datasets.h>
#include <io/internal/json.h>
#include <io/internal/limits.h>
#include <io/internal/table_types.h>
#include <io/text.h>

#include <ogr_p.h>
#include <boost/algorithm/hex.hpp>
#include <boost/algorithm/string/predicate.hpp>
#include <boost/algorithm/string/replace.hpp>

#include <cmath>

namespace markless::io::internal {
namespace {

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
      return boost::replace_all_copy(std::string(record.GetFieldAsString(i)), "/", "-");
    case Field_type::date_time:
      return taken_text(OGRGetXMLDateTime(record.GetRawFieldRef(i)));
    default: {
      // Empty for all but lists.
      const std::string list = type == Field_type::json ? taken_text(record.GetFieldAsSerializedJSon(i)) : "";
      return list.empty() ? record.GetFieldAsString(i) : list;
    }
  }
}

// Some drivers make fields of their own, whatever a file holds. This drops those that are null throughout, or
// have only the values by which the driver of KML says "not set". The rest of KML's lose their prefix.
void drop_unused_fields(Layer& layer) {
  std::vector<Field> kept;
  for (std::size_t field = 0; field < layer.fields.size(); ++field) {
    const std::string& name = layer.fields[field].name;
    const bool has_unset = name == "kml:tessellate" || name == "kml:visibility" || name == "kml:extrude";
    const Value unset = std::int64_t{name == "kml:extrude" ? 0 : -1};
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
  for (Field& field : layer.fields) {
    if (!starts_with(field.name, "kml:")) continue;
    const std::string plain = field.name.substr(4);
    field.name = layer.find_field(plain) ? "kml_" + plain : plain;
  }
}

// Tells the driver, and so the file's index, what is selected. Returns the keys of the records that may be.
std::optional<std::set<GIntBig>> find_selected(OGRLayer& records, const Layer& layer,
                                               const Selection& wanted) {
  std::string condition;
  for (const auto& [name, text] : wanted.where) {
    const std::optional<std::size_t> place = layer.find_field(name);
    if (!place || text.empty()) continue;
    const Field& field = layer.fields[*place];
    if ((field.name + text).find_first_of("\"\\") != std::string::npos) continue;
    if (field.type != Field_type::string && (field.type != Field_type::integer || !parse_count(text)))
      continue;
    condition.append(condition.empty() ? "\"" : " AND \"").append(field.name).append("\" = ");
    condition +=
        field.type == Field_type::string ? '\'' + boost::replace_all_copy(text, "'", "''") + '\'' : text;
  }
  const Box box = selected_box(layer.crs_wkt.empty() ? wanted.input_crs_wkt : layer.crs_wkt, wanted);
  if (condition.empty() && std::isinf(box[0])) return std::nullopt;
  if (!condition.empty()) records.SetAttributeFilter(condition.c_str());
  if (!std::isinf(box[0])) records.SetSpatialFilterRect(box[0], box[1], box[2], box[3]);
  std::set<GIntBig> keys;
  for (const auto& record : records) keys.insert(record->GetFID());
  records.SetAttributeFilter(nullptr);
  records.SetSpatialFilter(nullptr);
  return keys;
}

class Record_reader {
public:
  Record_reader(const Gdal_messages& messages, Input_format format, std::uint64_t file_size, Layer& layer)
      : m_messages(messages),
        m_layer(layer),
        m_format(format),
        m_most_vertices(free_vertices + max_vertices_per_byte * file_size) {}

  void read(OGRLayer& records, const Read_options& options) {
    OGRFeatureDefn& definition = *records.GetLayerDefn();
    read_fields(definition, records.GetFIDColumn());
    // A FlatGeobuf file without an index can be read only from its start.
    const bool is_database = m_format == Input_format::geopackage || m_format == Input_format::spatialite;
    const bool has_keys = m_format >= Input_format::shapefile && records.TestCapability(OLCRandomRead) != 0;
    std::optional<std::set<GIntBig>> keys =
        has_keys ? find_selected(records, m_layer, options.selection) : std::nullopt;
    // Only this count is reliable: a Shapefile's includes deleted records, and a GeoPackage's may be stale.
    const GIntBig promised =
        m_format == Input_format::flatgeobuf && !keys ? records.GetFeatureCount(FALSE) : 0;
    const int name = std::max(definition.GetFieldIndex("name"), definition.GetFieldIndex("kml:Name"));
    const bool skips_paper = m_format == Input_format::dxf && !options.all_layers;
    std::size_t number = 0, on_paper = 0;
    while (!keys || !keys->empty()) {
      const GIntBig key = keys ? keys->extract(keys->begin()).value() : 0;
      number = keys ? static_cast<std::size_t>(is_database ? key : key + 1) : number + 1;
      std::string label = feature_label(number, {});
      try {
        const OGRFeatureUniquePtr record(keys ? records.GetFeature(key) : records.GetNextFeature());
        m_messages.require(record || !keys, "the file is truncated or damaged");
        if (!record) break;
        if (name >= 0) label = feature_label(number, record->GetFieldAsString(name));
        const bool is_skipped = skips_paper && record->GetFieldAsInteger("PaperSpace") != 0;
        is_skipped ? void(++on_paper) : read_record(*record, number, label);
      } catch (const Content_error& error) {
        throw Input_error(m_layer.source + ": " + label, error.what());
      }
    }
    if (promised > 0 && static_cast<GIntBig>(number) <= promised)
      throw Content_error("the file ends after " + std::to_string(number - 1) + " of " +
                          std::to_string(promised) + " features");
    if (on_paper > 0)
      m_layer.warn("entities in paper space, which only --all-layers reads, are left out: " +
                   std::to_string(on_paper));
    for (const std::size_t field : m_untyped) infer_type(m_layer, field, options, {'.', true, '<'});
    if (m_format < Input_format::ply && m_format != Input_format::gml) drop_unused_fields(m_layer);
  }

private:
  void read_fields(OGRFeatureDefn& definition, const char* key) {
    for (int i = 0; i < definition.GetFieldCount(); ++i) {
      const OGRFieldDefn& field = *definition.GetFieldDefn(i);
      const std::string name = checked_text(field.GetNameRef());
      if (m_format == Input_format::gml && name != "gml_id" && name != "fid") m_untyped.insert(i);
      m_layer.fields.push_back({name, field_type(field)});
      if (m_format == Input_format::topojson && field.GetType() >= OFTDate && field.GetType() <= OFTDateTime)
        m_layer.warn(
            "the field " + in_quotes(name) + " looks like dates or times, and is written in ISO 8601",
            "dates");
    }
    check_attribute_count(1, m_layer.fields.size());
    // A GeoPackage keeps its key apart from the fields.
    m_has_key = *key != '\0' && definition.GetFieldIndex(key) < 0;
    if (m_has_key) m_layer.fields.push_back({checked_text(key), Field_type::integer});
    for (int i = 1; i < definition.GetGeomFieldCount(); ++i) {
      const std::string name = definition.GetGeomFieldDefn(i)->GetNameRef();
      m_layer.warn("only the first of its geometries is read; for another, give --layer " +
                   in_quotes(definition.GetName() + ('(' + name + ')')));
    }
  }

  std::string checked_text(const std::string& bytes) {
    std::string text = valid_utf8(bytes);
    if (text.size() != bytes.size() && !std::exchange(m_warned, true))
      m_layer.warn("some text, such as " + in_quotes(bytes) +
                   ", is not UTF-8; for a Shapefile, give its code page with --encoding");
    return text;
  }

  void read_record(const OGRFeature& record, std::size_t number, const std::string& label) {
    check_attribute_count(m_layer.features.size() + 1, m_layer.fields.size());
    Feature feature;
    feature.number = number;
    feature.label = label;
    if (const OGRGeometry* geometry = record.GetGeometryRef())
      read_geometry(*geometry, m_format, feature, m_layer);
    feature.values.reserve(m_layer.fields.size());
    for (const Field& field : m_layer.fields) {
      const bool is_key = m_has_key && &field == &m_layer.fields.back(),
                 is_gpx = m_format == Input_format::gpx;
      Value value = is_key ? Value(static_cast<std::int64_t>(record.GetFID()))
                           : read_value(record, static_cast<int>(feature.values.size()), field.type);
      if (const double* real = std::get_if<double>(&value); is_gpx && real != nullptr && std::isnan(*real))
        value = {};
      if (auto* text = std::get_if<std::string>(&value)) {
        m_text_size += (*text = checked_text(*text)).size();
        if (m_format == Input_format::gml) *text = std::string(trim(*text));
        if (is_gpx && boost::ends_with(*text, text_mark)) {
          text->resize(text->size() - text_mark.size());
          m_untyped.insert(feature.values.size());
        }
        // GDAL leaves a plain string in a JSON column without its quotation marks.
        if (field.type == Field_type::json && !is_json(*text)) *text = json_string(*text);
      }
      feature.values.push_back(std::move(value));
    }
    add_feature(m_layer, std::move(feature));
    const std::size_t vertices = m_layer.features.vertices().size() + m_layer.skipped;
    if (vertices > m_most_vertices)
      throw Content_error("the file unfolds to more than " + std::to_string(m_most_vertices) +
                          " vertices, which is over the limit for its size");
    if (2 * sizeof(double) * vertices + m_text_size > max_file_size)
      throw Content_error(
          "what is read is over the limit of 1 GiB; --bbox and --where read only some features");
  }

  const Gdal_messages& m_messages;
  Layer& m_layer;
  const Input_format m_format;
  const std::uint64_t m_most_vertices;
  /// The fields that the driver was kept from giving a type.
  std::set<std::size_t> m_untyped;
  std::size_t m_text_size = 0;
  bool m_has_key = false, m_warned = false;
};

}  // namespace

void read_records(OGRLayer& records, Input_format format, const Read_options& options,
                  std::uint64_t file_size, const Gdal_messages& messages, Layer& layer) {
  {
    // The geometry is of use without its coordinate system.
    Gdal_messages quiet;
    layer.crs_wkt = export_crs(records.GetSpatialRef());
    if (quiet.failed()) layer.warn("the coordinate system is unreadable");
  }
  Record_reader(messages, format, file_size, layer).read(records, options);
}

}  // namespace markless::io::internal
