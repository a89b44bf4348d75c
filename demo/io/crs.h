// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_CRS_H
#define MARKLESS_IO_CRS_H

#include <string>

namespace markless::io {

/// Whether two values of `Layer::crs_wkt` mean the same system, however they are spelled and whatever axis
/// order they state. An unknown (empty) system is the same only as another unknown one.
bool same_crs(const std::string& a, const std::string& b);

/// The same for x and y alone, whatever the two say of heights.
bool same_plane(const std::string& a, const std::string& b);

/// The system's name for people, such as "WGS 84"; empty if it is unknown.
std::string crs_title(const std::string& crs_wkt);

}  // namespace markless::io

#endif  // MARKLESS_IO_CRS_H
