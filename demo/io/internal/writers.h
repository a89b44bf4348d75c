// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_WRITERS_H
#define MARKLESS_IO_INTERNAL_WRITERS_H

#include <io/internal/Output_file.h>
#include <io/internal/scan.h>
#include <io/layer.h>
#include <io/write.h>
#include <parts/Entry.h>

#include <boost/container/small_vector.hpp>

// One writer per format. Each takes a layer whose features `write_layer` checks as they are made, and adds to
// `losses` what the format cannot hold.
namespace markless::io::internal {

/// Such as "GeoPackage".
const char* title_of(Output_format format);

/// The loss of a field's name to another field.
inline Warning renaming(const std::string& from, const std::string& to) {
  return {"the field " + in_quotes(from) + " is written as " + in_quotes(to), "renamed field"};
}

void write_geojson(const Streamed_layer& layer, Output_file& file, Warnings& losses);
void write_wkt(const Streamed_layer& layer, Output_file& file);
void write_csv(const Streamed_layer& layer, Output_file& file, Warnings& losses);
/// OFF, OBJ or PLY.
inline const parts::Entry<void(const Streamed_layer& layer, Output_format format, Output_file& file,
                               Warnings& losses)>
    write_mesh{"mesh-files", "write_mesh"};

void append_wkt(const Feature& feature, bool has_z, std::string& text);

/// A feature's points, its lines, or its polygons of one member: one geometry, of a multi type if `size` is
/// over 1. A feature of several parts is a geometry collection.
struct Part {
  /// 0 for points, 1 for lines, 2 for polygons.
  std::size_t dimension;
  /// Its range in the feature's vector of that kind.
  std::size_t begin, size;
};

using Parts = boost::container::small_vector<Part, 3>;

Parts parts_of(const Feature& feature);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_WRITERS_H
