// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_ATTRIBUTES_H
#define MARKLESS_MAP_INTERNAL_ATTRIBUTES_H

// Carrying the attributes of an input over to an output layer.

#include <io/layer.h>

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace markless::map {

/// Appends the input's fields, each with `prefix`. A name that clashes with an earlier one gets `input_`
/// before it.
void append_fields(const io::Layer& input, io::Layer_head& output, const std::string& prefix = "");

/// Appends the values of the first of the features at `places`, or nulls if there is none.
void append_values(io::Feature& feature, const std::vector<std::size_t>& places, const io::Layer& input);

/// Appends a number to a list that has commas between its numbers.
void append_number(std::size_t number, std::string& list);

/// The numbers of the features at `places` with commas between, or null.
io::Value number_list(const std::vector<std::size_t>& places, const io::Layer& input);

/// The number of the feature at a place.
io::Value number_value(const io::Layer& input, std::size_t place);

/// What the features of one group have in common: the type and the text of their value in each of some
/// fields. So a null is not an empty text.
using Group_key = std::vector<std::pair<std::size_t, std::string>>;
Group_key group_key(const io::Layer& input, std::size_t place, const std::vector<std::size_t>& by);

/// That of the first input, or of the second if the first has none.
const std::string& crs_of(const io::Layer& first, const io::Layer& second);

/// Leaves out the features that rounding has left empty, and says how many in a warning. One that `was_empty`
/// before stays.
void drop_vanished(io::Layer& layer, const std::vector<bool>& was_empty = {});

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_ATTRIBUTES_H
