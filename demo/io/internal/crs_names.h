// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_CRS_NAMES_H
#define MARKLESS_IO_INTERNAL_CRS_NAMES_H

#include <io/layer.h>

#include <string>

namespace markless::io::internal {

/// Longitude and latitude on WGS 84: the system of GeoJSON that states no other.
std::string wgs84_wkt();

/// Sets the layer's system from "EPSG:3857", its URN or URI, or WKT; warns if there is no such system. The
/// name is looked up in PROJ's local database, and never opened as a file or a URL.
void set_named_crs(Layer& layer, const std::string& name);

/// A name that `set_named_crs` and GDAL understand: a URN if the system has a code, or else the WKT.
std::string crs_name(const std::string& crs_wkt);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_CRS_NAMES_H
