// SPDX-License-Identifier: GPL-3.0-or-later
// From a file to its layers.
#include <io/gdal/datasets.h>
#include <io/internal/decode.h>
#include <io/internal/files.h>

#include <boost/endian/conversion.hpp>

namespace markless::io::internal {
namespace {

std::string sibling_bytes(const std::string& path, const char* extension, std::size_t most) {
  return file_bytes(find_sibling(path, extension).value_or(""), most).value_or("");
}

/// A .cpg file may say "UTF-8", "1252", "ANSI 1252", "OEM 850" or "88591".
std::string name_for_iconv(std::string_view stated) {
  std::string name = lower(trim(stated));
  for (const std::string_view prefix : {"\xEF\xBB\xBF", "ansi ", "oem ", "iso "}) {
    if (starts_with(name, prefix)) name.erase(0, prefix.size());
  }
  if (starts_with(name, "8859") && name.size() > 4) return "ISO-8859-" + name.substr(name[4] == '-' ? 5 : 4);
  return name == "65001" || name == "utf 8" || name == "utf8" ? "utf-8"
         : parse_count(name)                                  ? "CP" + name
                                                              : name;
}

/// That of the .cpg file, or else that of the language byte, or else the guess. Empty for UTF-8.
std::string shapefile_encoding(const std::string& path, Layer& layer) {
  if (std::string stated = name_for_iconv(sibling_bytes(path, "cpg", 100)); !stated.empty()) {
    if (is_known_encoding(stated)) return stated == "utf-8" ? "" : stated;
    layer.warn("its .cpg file names the unknown code page " + in_quotes(stated));
  }
  const Gdal_messages messages;
  const GDALDatasetUniquePtr dataset = open_dataset(path, Input_format::shapefile, messages);
  // GDAL takes the byte for "ANSI" as Latin-1, which lacks the euro sign, dashes and quotation marks.
  if (const char* const name = dataset->GetLayer(0)->GetMetadataItem("ENCODING_FROM_LDID", "SHAPEFILE"))
    return lower(name) == "iso-8859-1" ? "CP1252" : name;
  // The text of the table is in its records, and in the first bytes of each entry of its header.
  constexpr std::size_t entry = 32, name = 11;
  std::string text = sibling_bytes(path, "dbf", max_file_size);
  const auto* const bytes = reinterpret_cast<const unsigned char*>(text.data());
  const std::size_t header = text.size() < entry ? 0 : boost::endian::load_little_u16(bytes + 8);
  for (std::size_t i = 0; i < std::min(header, text.size()); ++i) {
    if (i < entry || i % entry >= name) text[i] = ' ';
  }
  std::replace(text.begin(), text.end(), '\0', ' ');
  if (guess_encoding(text) == "UTF-8") return {};
  layer.warn(read_as_windows_1252);
  return "CP1252";
}

/// What GDAL says against opening a database; empty if it opens.
std::string refusal(const std::string& path, Input_format format, bool updates = false) {
  try {
    const Gdal_messages quiet;
    open_dataset(path, format, quiet, {}, updates);
    return {};
  } catch (const Content_error& error) {
    return error.what();
  }
}

Layers read_file(const std::string& path, Input_format format, const Read_options& options, Layer head,
                 std::set<std::string> fields = {}) try {
  register_drivers();
  Gdal_messages messages;
  const Closed_world closed;
  check_complete(path, format, head);
  // Some GeoPackages lack the mark in their header, so only their tables can tell. The other driver goes by
  // the name too, so it gets a copy.
  if (format == Input_format::geopackage && !has_geopackage_mark(file_bytes(path, 100).value_or("")) &&
      !refusal(path, format).empty()) {
    check_file_size(file_size(path).value_or(0), head.source);
    return parse_dataset(file_bytes(path, max_file_size).value_or(""), Input_format::spatialite, options,
                         head);
  }
  const bool needs_encoding = format == Input_format::shapefile && options.encoding.empty();
  const GDALDatasetUniquePtr dataset = open_dataset(
      path, format, messages, needs_encoding ? shapefile_encoding(path, head) : options.encoding);
  // A document of KML may be empty, or only link to others.
  if (format == Input_format::kml && dataset->GetLayerCount() == 0) return one_layer(std::move(head));
  for (OGRLayer* records : dataset->GetLayers()) {
    for (int i = 0; !fields.empty() && i < records->GetLayerDefn()->GetFieldCount(); ++i)
      fields.erase(records->GetLayerDefn()->GetFieldDefn(i)->GetNameRef());
  }
  if (!fields.empty())
    head.warn("fields that are left out, or merged with one of a like name: " +
              name_list({fields.begin(), fields.end()}));
  Layers layers;
  for (const auto& [records, name] : choose_layers(*dataset, format, options)) {
    Layer& layer = add_layer(layers, head.source, name, options);
    layer.warnings = std::exchange(head.warnings, {});
    read_records(*records, format, options, file_size(path).value_or(0), messages, layer);
  }
  for (const std::string& warning : messages.warnings()) layers.back().warn(warning);
  return layers;
} catch (const Content_error& error) {
  throw Input_error(head.source, error.what());
}

}  // namespace

// A missing index is made, and an unfinished write is undone, in a copy. The user's folder stays as it is.
Layers read_dataset(const std::string& path, Input_format format, const Read_options& options, Layer head) {
  if (format == Input_format::shapefile && extension(path) != "shp")
    throw Input_error(head.source, "the name of a Shapefile must end in .shp");
  if (format == Input_format::shapefile && !find_sibling(path, "shx")) {
    Files parts;
    for (const char* suffix : shapefile_parts) {
      if (const std::optional<std::string> part = parts.empty() ? path : find_sibling(path, suffix))
        parts[suffix] = read_bytes(*part, *part);
    }
    return parse_shapefile(parts, options, std::move(head));
  }
  const Closed_world closed;
  const std::string journal = path + "-journal";
  if (file_size(journal) > 0U && refusal(path, format).find("readonly") != std::string::npos) {
    const std::string cause = "its last write was not finished";
    const std::string bytes = read_bytes(path, head.source + ": " + cause),
                      undone = read_bytes(journal, journal);
    const Memory_folder folder;
    const std::string suffix = format == Input_format::geopackage ? "gpkg" : "sqlite";
    folder.add(suffix + "-journal", undone);
    refusal(folder.add(suffix, bytes), format, true);
    head.warn(cause + ", so it is read as it was before; keep the -journal file beside it");
    return read_file(folder.path(suffix), format, options, std::move(head));
  }
  return read_file(path, format, options, std::move(head));
}

Layers parse_shapefile(const Files& parts, const Read_options& options, Layer head) {
  const Memory_folder folder;
  for (const auto& [suffix, bytes] : parts) folder.add(suffix, bytes);
  return read_file(folder.path("shp"), Input_format::shapefile, options, std::move(head));
}

Layers parse_dataset(std::string bytes, Input_format format, const Read_options& options, Layer head) {
  std::set<std::string> fields;
  with_source(head.source, [&]() -> void { fields = prepare_text(bytes, format, options, head); });
  const Memory_folder folder;
  return read_file(folder.add(driver_of(format).extension, bytes), format, options, std::move(head), fields);
}

}  // namespace markless::io::internal
