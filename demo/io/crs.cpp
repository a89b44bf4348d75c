// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/crs.h>

#include <io/internal/Gdal.h>
#include <io/internal/scan.h>
#include <io/text.h>

#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/split.hpp>

#include <algorithm>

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

}  // namespace

std::string named_crs(const std::string& name) {
  if (name.find('[') != std::string::npos) return gdal().find_crs(name);
  // AUTHORITY:CODE, or a URN or URI that ends in crs, AUTHORITY, a version and CODE.
  std::vector<std::string> words;
  boost::split(words, name, boost::is_any_of(":/"), boost::token_compress_on);
  auto authority = std::find_if(words.begin(), words.end(), [](const auto& w) { return lower(w) == "crs"; });
  authority = authority == words.end() ? words.begin() : authority + 1;
  const auto left = words.end() - authority;
  if (left < 1 || left > 3 || !is_identifier(*authority) || !is_identifier(words.back())) return {};
  // By far the commonest names, and loading GDAL takes longer than reading a small map.
  if (lower(words.back()) == "crs84" || (lower(*authority) == "epsg" && words.back() == "4326")) {
    return wgs84_wkt();
  }
  return gdal().find_crs(urn(*authority, words.back()));
}

std::string wgs84_wkt() {
  return R"(GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563,AUTHORITY["EPSG","7030"]],)"
         R"(AUTHORITY["EPSG","6326"]],PRIMEM["Greenwich",0,AUTHORITY["EPSG","8901"]],)"
         R"(UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],)"
         R"(AXIS["Latitude",NORTH],AXIS["Longitude",EAST],AUTHORITY["EPSG","4326"]])";
}

void set_named_crs(Layer_head& layer, const std::string& name) {
  layer.crs_wkt = named_crs(std::string(trim(name)));
  if (layer.crs_wkt.empty()) layer.warn("the coordinate system " + in_quotes(name) + " is unknown");
}

std::string crs_name(const std::string& crs_wkt) {
  const std::string code = gdal().code_and_title(crs_wkt).first;
  if (code.empty()) return crs_wkt;
  // A file may use an authority of its own, whose codes nobody else can look up.
  std::string name = urn(code.substr(0, code.find(':')), code.substr(code.find(':') + 1));
  return same_crs(named_crs(name), crs_wkt) ? name : crs_wkt;
}

std::string crs_title(const std::string& crs_wkt) {
  return crs_wkt.empty() ? "" : printable(gdal().code_and_title(crs_wkt).second);
}

bool same_crs(const std::string& a, const std::string& b, bool ignores_heights) {
  return a == b || (!a.empty() && !b.empty() && gdal().are_equivalent(a, b, ignores_heights));
}

void reproject(Layer& layer, const std::string& crs_wkt) {
  if (!same_crs(layer.crs_wkt, crs_wkt, true)) gdal().reproject(layer, crs_wkt);
  layer.crs_wkt = crs_wkt;
}

Box box_in(const std::string& crs_wkt, const Selection& selection) {
  return gdal().box_in(crs_wkt, selection);
}

}  // namespace markless::io
