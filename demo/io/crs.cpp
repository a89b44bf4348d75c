// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/crs.h>

#include <io/internal/crs_names.h>
#include <io/internal/gdal_support.h>
#include <io/internal/scan.h>
#include <io/text.h>

#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/split.hpp>

#include <algorithm>
#include <array>

namespace markless::io {
namespace {

using namespace internal;

std::string urn(const std::string& authority, const std::string& code) {
  return "urn:ogc:def:crs:" + authority + "::" + code;
}

bool is_identifier(const std::string& word) {
  return std::all_of(word.begin(), word.end(),
                     [](char c) { return is_letter(c) || is_digit(c) || c == '_'; });
}

std::string look_up(const std::string& name) {
  if (name.find('[') != std::string::npos) {
    const OGRSpatialReference crs = import_crs(name);
    return export_crs(&crs);
  }
  // AUTHORITY:CODE, or a URN or URI that ends in crs, AUTHORITY, a version and CODE.
  std::vector<std::string> words;
  boost::split(words, name, boost::is_any_of(":/"), boost::token_compress_on);
  auto authority = std::find_if(words.begin(), words.end(), [](const auto& w) { return lower(w) == "crs"; });
  authority = authority == words.end() ? words.begin() : authority + 1;
  const auto left = words.end() - authority;
  if (left < 1 || left > 3 || !is_identifier(*authority) || !is_identifier(words.back())) return {};
  // By far the commonest names, and opening the database takes longer than reading a small map.
  if (lower(words.back()) == "crs84" || (lower(*authority) == "epsg" && words.back() == "4326")) {
    return wgs84_wkt();
  }
  Gdal_messages quiet;
  OGRSpatialReference crs;
  return crs.importFromURN(urn(*authority, words.back()).c_str()) == OGRERR_NONE ? export_crs(&crs) : "";
}

}  // namespace

std::string internal::wgs84_wkt() { return SRS_WKT_WGS84_LAT_LONG; }

void internal::set_named_crs(Layer& layer, const std::string& name) {
  layer.crs_wkt = look_up(std::string(trim(name)));
  if (layer.crs_wkt.empty()) {
    layer.warnings.push_back(layer.source + ": the coordinate system " + in_quotes(name) + " is unknown");
  }
}

std::string internal::crs_name(const std::string& crs_wkt) {
  const OGRSpatialReference crs = import_crs(crs_wkt);
  const char* const authority = crs.GetAuthorityName(nullptr);
  const char* const code = crs.GetAuthorityCode(nullptr);
  if (authority == nullptr || code == nullptr) return crs_wkt;
  // A file may use an authority of its own, whose codes nobody else can look up.
  std::string name = urn(authority, code);
  return same_crs(look_up(name), crs_wkt) ? name : crs_wkt;
}

bool same_crs(const std::string& a, const std::string& b) {
  if (a == b || a.empty() || b.empty()) return a == b;
  Gdal_messages quiet;
  const OGRSpatialReference first = import_crs(a), second = import_crs(b);
  const std::array<const char*, 3> options = {"IGNORE_DATA_AXIS_TO_SRS_AXIS_MAPPING=YES",
                                              "CRITERION=EQUIVALENT_EXCEPT_AXIS_ORDER_GEOGCRS", nullptr};
  return !first.IsEmpty() && !second.IsEmpty() && first.IsSame(&second, options.data()) != 0;
}

std::string crs_title(const std::string& crs_wkt) {
  const OGRSpatialReference crs = import_crs(crs_wkt);
  return crs.GetName() == nullptr ? "" : printable(crs.GetName());
}

}  // namespace markless::io
