// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_ATTRIBUTES_H
#define MARKLESS_MAP_INTERNAL_ATTRIBUTES_H

// Carrying the attributes of an input over to an output layer.

#include <io/layer.h>

#include <cstddef>
#include <string>
#include <vector>

namespace markless::map {

/// Appends the input's fields, each with `prefix`. A name that clashes with an earlier one gets `input_`
/// before it.
void append_fields(const io::Layer& input, io::Layer& output, const std::string& prefix = "");

/// Appends the values of the first of the features at `places`, or nulls if there is none.
void append_values(io::Feature& feature, const std::vector<std::size_t>& places, const io::Layer& input);

/// The numbers of the features at `places` with commas between, or null.
io::Value number_list(const std::vector<std::size_t>& places, const io::Layer& input);

/// For a polygon whose corners were rounded.
void warn_if_invalid(const io::Feature& feature, io::Layer& layer);

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_ATTRIBUTES_H
