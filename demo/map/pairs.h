// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_PAIRS_H
#define MARKLESS_MAP_PAIRS_H

// The jobs join and neighbors.

#include <io/layer.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace markless::map {

/// The places of two features each, in ascending order.
using Pairs = std::vector<std::array<std::uint32_t, 2>>;

enum class Relation { meets, within, contains };

Pairs join(const io::Layer& first, const io::Layer& second, Relation relation, int threads = 1);

/// The first feature of each pair, with the fields `a_feature` and `b_feature`, its own, and those of the
/// second, prefixed with `b_`. The arguments must outlive the result.
io::Streamed_layer joined_layer(const io::Layer& first, const io::Layer& second, const Pairs& pairs);

/// Each feature of the first layer, with the `count` of its partners, the sums of some fields of those,
/// prefixed with `sum_`, and its own fields. Throws `Input_error` if one of those cannot be summed.
io::Layer counted_layer(const io::Layer& first, const io::Layer& second, const Pairs& pairs,
                        const std::vector<std::size_t>& summed);

Pairs neighbors(const io::Layer& input, bool by_point, int threads = 1);

/// The places of the features that are in no pair.
std::vector<std::size_t> islands(const io::Layer& input, const Pairs& pairs);

/// The common border of each pair, with the fields `a_feature`, `b_feature` and `length`, and those of both
/// features, prefixed with `a_` and `b_`. The arguments must outlive the result.
io::Streamed_layer border_layer(const io::Layer& input, const Pairs& pairs, int threads = 1);

}  // namespace markless::map

#endif  // MARKLESS_MAP_PAIRS_H
