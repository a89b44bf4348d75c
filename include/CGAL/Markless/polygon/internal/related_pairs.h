// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_RELATED_PAIRS_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_RELATED_PAIRS_H

#include <CGAL/Markless/core/Index_pair.h>
#include <CGAL/Markless/core/internal/Workers.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Markless/polygon/internal/relations.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

namespace CGAL::Markless::internal {

enum class Relation { common_point, common_stretch, first_in_second };

/// Finds the shapes of one index that have parts near those of a shape of another index, or of the same.
template <class Kernel>
class Near_shapes {
public:
  using Part = Indexed_part<Kernel>;
  /// A shape, the place of a part of it, and the place of a part of the given shape.
  using Candidate = std::array<Index, 3>;
  using Candidates = Iterator_range<const Candidate*>;

  Near_shapes(const Indexed_paths<Kernel>& first, const Indexed_paths<Kernel>& second)
      : first_(first), second_(second) {}

  /// Calls `take(shape, candidates)` for each such shape from `least` on, in ascending order.
  template <class Take>
  void for_each(Index_range parts, Index least, const Take& take) {
    candidates_.clear();
    for (const Index own : parts) {
      second_.index().runs.for_each(first_.index().runs.box(own), [&](Index place) -> void {
        if (const Index shape = second_.parts()[place].item; shape >= least)
          candidates_.push_back({shape, place, own});
      });
    }
    std::sort(candidates_.begin(), candidates_.end(), [](const Candidate& a, const Candidate& b) -> bool {
      return a[0] != b[0] ? a[0] < b[0] : a[1] < b[1];
    });
    for (const Candidate *first = candidates_.data(), *last = first, *const end = first + candidates_.size();
         first != end; first = last) {
      while (last != end && (*last)[0] == (*first)[0]) ++last;
      take((*first)[0], Candidates(first, last));
    }
  }

  bool are_related(Relation relation, Index_range parts, Candidates candidates) {
    if (relation != Relation::first_in_second) {
      return std::any_of(candidates.begin(), candidates.end(), [&](const Candidate& candidate) -> bool {
        const Part a(first_, candidate[2]), b(second_, candidate[1]);
        return relation == Relation::common_point ? have_common_point(a, b) : have_common_stretch(a, b);
      });
    }
    places_.clear();
    for (const Candidate& candidate : candidates) {
      if (places_.empty() || places_.back() != candidate[1]) places_.push_back(candidate[1]);
    }
    return Part_set<Kernel>(second_, range_of(places_)).covers({first_, parts});
  }

private:
  const Indexed_paths<Kernel>&first_, &second_;
  std::vector<Candidate> candidates_;
  std::vector<Index> places_;
};

/// Sorts by the shape on one side, which becomes the first, and otherwise keeps the order.
inline std::vector<Index_pair> sorted_pairs(const std::vector<Index_pair>& pairs, std::size_t shape_count,
                                            std::size_t side) {
  std::vector<std::size_t> starts(shape_count + 1);
  for (const Index_pair& pair : pairs) ++starts[pair[side] + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<Index_pair> sorted(pairs.size());
  for (const Index_pair& pair : pairs) sorted[starts[pair[side]]++] = {pair[side], pair[1 - side]};
  return sorted;
}

/// In ascending order. If both arguments are one index, the first shape of a pair is the lesser.
template <class Kernel>
std::vector<Index_pair> related_pairs(const Indexed_paths<Kernel>& first, const Indexed_paths<Kernel>& second,
                                      Relation relation, const Workers& workers) {
  const Index_lists parts = first.parts_by_item();
  // In the order of the parts, one search finds in the cache what the one before it read.
  const std::vector<Index_pair> found = workers.filled<std::vector<Index_pair>>(
      first.parts().size(), [&](Span span, std::vector<Index_pair>& pairs) -> void {
        Near_shapes<Kernel> nearby(first, second);
        for (std::size_t place = span.first; place < span.last; ++place) {
          const Index shape = first.parts()[place].item;
          if (*parts[shape].begin() != place) continue;
          nearby.for_each(parts[shape], &first == &second ? shape + 1 : 0,
                          [&](Index other, typename Near_shapes<Kernel>::Candidates candidates) -> void {
                            if (nearby.are_related(relation, parts[shape], candidates))
                              pairs.push_back({shape, other});
                          });
        }
      });
  return sorted_pairs(found, parts.size(), 0);
}

CGAL_MARKLESS_INSTANCE(relations, std::vector<Index_pair> related_pairs(const Indexed_paths<Epick>&,
                                                                        const Indexed_paths<Epick>&, Relation,
                                                                        const Workers&));

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_RELATED_PAIRS_H
