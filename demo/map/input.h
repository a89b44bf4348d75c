// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INPUT_H
#define MARKLESS_MAP_INPUT_H

// From the layers of a file to the one layer that a job works on.

#include <io/read.h>
#include <parts/Entry.h>

#include <string>
#include <vector>

namespace markless::map {

/// Reads a file, keeps the features that `options.selection` asks for, reprojects them, and makes one layer
/// of all that were read. A condition on a field that the file lacks is ignored. Throws as `io::read_layers`
/// does.
io::Layer read_input(const std::string& path, const io::Read_options& options);

/// The box of all vertices. Without vertices, its least coordinates are infinite.
io::Box extent_of(const io::Layer& layer);

bool boxes_meet(const io::Box& a, const io::Box& b);

/// Whether the coordinates are longitude and latitude, by the layer's system or the names of its columns.
/// Coordinates beyond the range of those are not, whatever the file says.
bool is_in_degrees(const io::Layer& layer);

/// For each feature, whether it has a point in the closed box.
inline const parts::Entry<std::vector<bool>(const io::Layer& layer, const io::Box& box)> meet_box{
    "box-selection", "meet_box"};

}  // namespace markless::map

#endif  // MARKLESS_MAP_INPUT_H
