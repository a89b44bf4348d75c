// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/gdal/datasets.h>
#include <io/gdal/support.h>
#include <io/internal/decode.h>
#include <io/internal/limits.h>
#include <io/internal/scan.h>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>
#include <boost/endian/conversion.hpp>

#include <array>

namespace markless::io::internal {
namespace {

std::string sibling_bytes(const std::string& path, const char* extension, std::size_t most) {
  const std::optional<std::string> sibling = find_sibling(path, extension);
  return sibling ? file_bytes(*sibling, most).value_or("") : "";
}

/// A .cpg file may say "UTF-8", "1252", "ANSI 1252", "OEM 850" or "88591".
std::string name_for_iconv(std::string_view stated) {
  std::string name = lower(trim(stated.substr(starts_with(stated, "\xEF\xBB\xBF") ? 3 : 0)));
  for (const std::string_view prefix : {"ansi ", "oem "}) {
    if (starts_with(name, prefix)) name.erase(0, prefix.size());
  }
  for (const std::string_view prefix : {"iso 8859", "8859"}) {
    if (starts_with(name, prefix) && name.size() > prefix.size())
      return "ISO-8859-" + name.substr(prefix.size() + (name[prefix.size()] == '-' ? 1 : 0));
  }
  return name == "65001" || name == "utf 8" ? "utf-8" : parse_count(name) ? "CP" + name : name;
}

/// GDAL has the table, but takes the byte for "ANSI" as Latin-1, which lacks the euro sign, dashes and
/// quotation marks.
std::string encoding_of_language_byte(const std::string& path) {
  Gdal_messages quiet;
  const std::array<const char*, 2> drivers = {"ESRI Shapefile", nullptr};
  const GDALDatasetUniquePtr dataset(
      GDALDataset::Open(path.c_str(), GDAL_OF_VECTOR | GDAL_OF_READONLY, drivers.data()));
  OGRLayer* const records = dataset ? dataset->GetLayer(0) : nullptr;
  const char* const name =
      records != nullptr ? records->GetMetadataItem("ENCODING_FROM_LDID", "SHAPEFILE") : nullptr;
  return name == nullptr ? "" : lower(name) == "iso-8859-1" ? "CP1252" : name;
}

/// The names of the fields, and the records.
std::string text_of_table(const std::string& bytes) {
  constexpr std::size_t entry = 32, name = 11;
  if (bytes.size() < entry) return {};
  const std::size_t header = std::min<std::size_t>(
      boost::endian::load_little_u16(reinterpret_cast<const unsigned char*>(bytes.data()) + 8), bytes.size());
  std::string text = bytes.substr(header);
  for (std::size_t field = entry; field + entry <= header; field += entry) text += bytes.substr(field, name);
  return text;
}

}  // namespace

std::string shapefile_encoding(const std::string& path, Layer& layer) {
  if (std::string stated = name_for_iconv(sibling_bytes(path, "cpg", 100)); !stated.empty()) {
    if (stated == "utf-8" || stated == "utf8") return {};
    if (is_known_encoding(stated)) return stated;
    layer.warnings.push_back(layer.source + ": its .cpg file names the unknown code page " +
                             in_quotes(stated));
  }
  if (std::string of_byte = encoding_of_language_byte(path); !of_byte.empty()) return of_byte;
  if (is_mostly_utf8(text_of_table(sibling_bytes(path, "dbf", max_file_size)))) return {};
  layer.warnings.push_back(layer.source +
                           ": not UTF-8, so the text is read as Windows-1252; if it is not, give --encoding");
  return "CP1252";
}

}  // namespace markless::io::internal
