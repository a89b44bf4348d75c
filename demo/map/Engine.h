// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_ENGINE_H
#define MARKLESS_MAP_ENGINE_H

// Four jobs with a choice of arithmetic, for `--kernel` and `--stats`.

#include <io/layer.h>
#include <map/Map.h>
#include <map/diagrams.h>
#include <map/intersect.h>
#include <parts/Entry.h>

#include <CGAL/Markless/core/Predicate_counts.h>

#include <cstdint>
#include <vector>

namespace markless::map {

struct Predicate_row : CGAL::Markless::Predicate_counts {
  /// Plain doubles have no stages. These count their calls, and those that gave the wrong sign.
  std::uint64_t unfiltered = 0, wrong = 0;
};

/// Each job by its default method. With plain doubles it may throw, crash or never end.
class Engine {
public:
  virtual ~Engine() = default;

  /// Places among the sites.
  virtual std::vector<std::uint32_t> hull(const Sites& sites) const = 0;
  virtual Triangles delaunay(const Sites& sites) const = 0;
  /// As `map::intersect`.
  virtual Meeting_counts intersect(const io::Layer& layer, io::Layer* points) const = 0;
  /// Builds the subdivision and walks all of it. Of the options it reads the order.
  virtual Counts traverse(const io::Layer& layer, const Walk_options& options, Tour* tour) const = 0;

  /// Of a counting engine: the predicates since the last call.
  virtual std::vector<Predicate_row> take_rows() const = 0;
};

/// Gives the engine of one arithmetic, or the one that also counts its predicates.
using Arithmetic = parts::Entry<const Engine&(bool counts)>;

inline const Arithmetic double_engine{"kernel-double", "double_engine"};
inline const Arithmetic epick_engine{"kernel-epick", "epick_engine"};
inline const Arithmetic epeck_engine{"kernel-epeck", "epeck_engine"};
inline const Arithmetic rational_engine{"kernel-rational", "rational_engine"};

}  // namespace markless::map

#endif  // MARKLESS_MAP_ENGINE_H
