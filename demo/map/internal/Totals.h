// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_TOTALS_H
#define MARKLESS_MAP_INTERNAL_TOTALS_H

#include <io/layer.h>

#include <cstddef>
#include <string>
#include <vector>

namespace markless::map {

/// Sums some fields of a layer, which must outlive it, over groups of its features.
class Totals {
public:
  /// Throws `Input_error` if a field holds anything but numbers. True and false count as 1 and 0.
  Totals(const io::Layer& input, std::vector<std::size_t> fields);

  /// Appends a field for each sum, with its name after `prefix`.
  void add_fields(io::Layer_head& output, const std::string& prefix) const;

  /// Appends the sums over the features at some places. Each is exact, and rounded once. Nulls are skipped,
  /// and a sum of nothing but nulls is null. Throws `Input_error` if a sum does not fit into its type.
  void add_values(const std::vector<std::size_t>& places, io::Feature& feature) const;

private:
  io::Value sum(std::size_t field, const std::vector<std::size_t>& places) const;

  const io::Layer& input_;
  std::vector<std::size_t> fields_;
};

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_TOTALS_H
