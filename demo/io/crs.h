// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_CRS_H
#define MARKLESS_IO_CRS_H

#include <io/read.h>

namespace markless::io {

/// Longitude and latitude on WGS 84: the system of GeoJSON that states no other.
std::string wgs84_wkt();

/// The system of "EPSG:3857", of its URN or URI, or of WKT, as in `Layer::crs_wkt`; empty if there is none.
/// The name is looked up in PROJ's local database, and never opened as a file or a URL.
std::string named_crs(const std::string& name);

/// Gives a layer that system, or warns that there is none.
void set_named_crs(Layer_head& layer, const std::string& name);

/// A name that `named_crs` and GDAL understand: a URN if the system has a code, or else the WKT.
std::string crs_name(const std::string& crs_wkt);

/// The system's name for people, such as "WGS 84"; empty if it is unknown.
std::string crs_title(const std::string& crs_wkt);

/// Whether two values of `Layer::crs_wkt` mean the same system, however they are spelled and whatever axis
/// order they state. An unknown (empty) system is the same only as another unknown one.
bool same_crs(const std::string& a, const std::string& b, bool ignores_heights = false);

/// Moves the vertices of a layer from its system to another. Heights stay. Throws `Input_error`, and names
/// the feature, if one cannot be transformed.
void reproject(Layer& layer, const std::string& crs_wkt);

/// A box in a file's own system that holds the selection's box. It is infinite if there is no other.
Box box_in(const std::string& crs_wkt, const Selection& selection);

}  // namespace markless::io

#endif  // MARKLESS_IO_CRS_H
