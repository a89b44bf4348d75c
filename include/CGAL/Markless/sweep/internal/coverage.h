// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_COVERAGE_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_COVERAGE_H

// Which polygons of a linework cover each face of its subdivision. The edges must still list their strokes.
//
// A face lies above the face below its entry, its *parent*, which has a lesser number. So the faces form a
// tree, and a face is covered as its parent is, but for the polygons that the entry bounds.

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Markless/subdivision/internal/Flat_arrays.h>
#include <CGAL/Markless/sweep/Linework_2.h>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Sorts some numbers, and keeps one of each that occurs an odd number of times.
inline void keep_odd(std::vector<Index>& numbers) {
  std::sort(numbers.begin(), numbers.end());
  std::size_t kept = 0;
  for (const Index number : numbers) {
    if (kept > 0 && numbers[kept - 1] == number) {
      --kept;
    } else {
      numbers[kept++] = number;
    }
  }
  numbers.resize(kept);
}

/// Goes round the tree of the faces. It calls `cross(face, 1)` on the way up into each face but the first,
/// and `cross(face, -1)` on the way back.
template <class ParentOf, class Cross>
void tour_faces(std::size_t count, const ParentOf& parent_of, const Cross& cross) {
  struct Node {
    Index next_child = no_index, sibling = no_index;
  };
  std::vector<Node> tree(count);
  for (Index face = 1; face < count; ++face)
    tree[face].sibling = std::exchange(tree[parent_of(face)].next_child, face);
  for (Index face = 0; face != 0 || tree[0].next_child != no_index;) {
    if (const Index child = tree[face].next_child; child != no_index) {
      tree[face].next_child = tree[child].sibling;
      cross(face = child, 1);
    } else {
      cross(face, -1);
      face = parent_of(face);
    }
  }
}

/// The tree of the faces, and the labels that begin or end at the entry of each.
struct Label_changes {
  /// `list_changes(face, labels)` appends those. Two of one label cancel.
  template <class Traits, class ListChanges>
  Label_changes(const Flat_arrays<Traits>& arrays, const ListChanges& list_changes)
      : parents(arrays.faces.size()) {
    changes.starts.reserve(parents.size() + 1);
    std::vector<Index> of_face;
    for (Index face = 1; face < parents.size(); ++face) {
      parents[face] = arrays.parent_of(face);
      of_face.clear();
      list_changes(face, of_face);
      keep_odd(of_face);
      changes.items.insert(changes.items.end(), of_face.begin(), of_face.end());
      changes.close_list();
    }
  }

  /// The labels of each face, in ascending order. It stops early once they have more than `most` items.
  Index_lists spread(std::size_t most = ~std::size_t{0}) const {
    Index_lists labels = {{0, 0}, {}};
    labels.starts.reserve(parents.size() + 1);
    std::vector<Index> of_face;
    for (Index face = 1; face < parents.size() && labels.items.size() <= most; ++face) {
      const Index_range below = labels[parents[face]];
      of_face.clear();
      std::set_symmetric_difference(below.begin(), below.end(), changes[face].begin(), changes[face].end(),
                                    std::back_inserter(of_face));
      labels.items.insert(labels.items.end(), of_face.begin(), of_face.end());
      labels.close_list();
    }
    return labels;
  }

  /// How many labels each face has, in linear time.
  std::vector<Index> sizes(std::size_t label_count) const {
    std::vector<Index> sizes(parents.size());
    std::vector<bool> is_in(label_count);
    Index size = 0;
    const auto cross = [&](Index face, int step) -> void {
      for (const Index label : changes[face]) {
        size = is_in[label] ? size - 1 : size + 1;
        is_in[label].flip();
      }
      if (step > 0) sizes[face] = size;
    };
    tour_faces(
        parents.size(), [this](Index face) -> Index { return parents[face]; }, cross);
    return sizes;
  }

  std::vector<Index> parents;
  Index_lists changes = {{0, 0}, {}};
};

/// The label 0 for the faces that all pieces together enclose, by the even-odd rule.
template <class Traits>
Index_lists odd_faces(const Flat_arrays<Traits>& arrays) {
  return Label_changes(arrays,
                       [&arrays](Index face, std::vector<Index>& changes) -> void {
                         changes.resize(arrays.edge_features[arrays.entry_of(face) / 2].size() % 2);
                       })
      .spread();
}

/// For each face: how often all the strokes together wind round it.
template <class Traits>
std::vector<int> windings_of(const Flat_arrays<Traits>& arrays, const Linework_2<Traits>& linework) {
  std::vector<int> windings(arrays.faces.size());
  for (Index face = 1; face < windings.size(); ++face) {
    const Index entry = arrays.entry_of(face);
    windings[face] = windings[arrays.face_of(entry + 1)];
    for (const Index piece : arrays.edge_features[entry / 2])
      windings[face] += is_rightward_stroke(linework, Insider::strokes(linework)[piece]) ? 1 : -1;
  }
  return windings;
}

/// Keeps count of what covers a point that moves from face to face. Several features may have one label, and
/// the point is then in the label if it is in any of them.
template <class Traits, class LabelOf>
class Cover_counter {
public:
  Cover_counter(const Linework_2<Traits>& linework, std::size_t label_count, const LabelOf& label_of)
      : linework_(linework),
        label_of_(label_of),
        is_odd_(linework.number_of_features()),
        windings_(Insider::wound_rings(linework).size()),
        covers_(label_count) {}

  /// Moves across a stroke, upward for a `step` of 1 and back for -1. Returns the label that begins or ends
  /// there, or `no_index`.
  Index cross(Index stroke_number, int step) {
    const Stroke& stroke = Insider::strokes(linework_)[stroke_number];
    if (!stroke.is_of_ring) return no_index;
    int change = 0;
    if (const Index ring = wound_ring_of(stroke_number); ring != no_index) {
      change = wind(ring, is_rightward_stroke(linework_, stroke) ? step : -step);
    } else {
      is_odd_[stroke.feature].flip();
      change = is_odd_[stroke.feature] ? 1 : -1;
    }
    const Index label = static_cast<Index>(label_of_(stroke.feature));
    const int before = std::exchange(covers_[label], covers_[label] + change);
    return (before == 0) != (covers_[label] == 0) ? label : no_index;
  }

private:
  struct Winding {
    int of_ring = 0;
    /// For an outer ring: how many of its holes wind round the point.
    int holes = 0;

    int covers() const { return of_ring != 0 && holes == 0 ? 1 : 0; }
  };

  Index wound_ring_of(Index stroke) const {
    const std::vector<Wound_ring>& rings = Insider::wound_rings(linework_);
    const auto ring = std::partition_point(
        rings.begin(), rings.end(), [stroke](const Wound_ring& r) -> bool { return r.end_stroke <= stroke; });
    return ring != rings.end() && ring->first_stroke <= stroke ? static_cast<Index>(ring - rings.begin())
                                                               : no_index;
  }

  /// Returns 1 if the point enters the ring's polygon, and -1 if it leaves it.
  int wind(Index ring, int turn) {
    const Index outer = Insider::wound_rings(linework_)[ring].outer;
    const int covered = windings_[outer].covers();
    const int before = std::exchange(windings_[ring].of_ring, windings_[ring].of_ring + turn);
    if (ring != outer) windings_[outer].holes += before == 0 ? 1 : before + turn == 0 ? -1 : 0;
    return windings_[outer].covers() - covered;
  }

  const Linework_2<Traits>& linework_;
  const LabelOf& label_of_;
  std::vector<bool> is_odd_;
  std::vector<Winding> windings_;
  std::vector<int> covers_;
};

/// For the labels `label_of(feature)`. The time is linear, however deeply the features are nested.
template <class Traits, class LabelOf>
Label_changes counted_changes(const Flat_arrays<Traits>& arrays, const Linework_2<Traits>& linework,
                              std::size_t label_count, const LabelOf& label_of) {
  Cover_counter<Traits, LabelOf> counter(linework, label_count, label_of);
  std::vector<std::pair<Index, Index>> spans(arrays.faces.size());
  std::vector<Index> changes;
  changes.reserve(spans.size());
  const auto cross = [&](Index face, int step) -> void {
    const Index first = static_cast<Index>(changes.size());
    for (const Index stroke : arrays.edge_features[arrays.entry_of(face) / 2]) {
      if (const Index label = counter.cross(stroke, step); label != no_index && step > 0)
        changes.push_back(label);
    }
    if (step > 0) spans[face] = {first, static_cast<Index>(changes.size())};
  };
  tour_faces(
      spans.size(), [&arrays](Index face) -> Index { return arrays.parent_of(face); }, cross);
  return Label_changes(arrays, [&](Index face, std::vector<Index>& labels) -> void {
    labels.assign(changes.begin() + spans[face].first, changes.begin() + spans[face].second);
  });
}

/// For each face, the labels of the features that cover it, ascending and distinct.
template <class Traits, class LabelOf>
Index_lists covering_labels(const Flat_arrays<Traits>& arrays, const Linework_2<Traits>& linework,
                            std::size_t label_count, const LabelOf& label_of) {
  return counted_changes(arrays, linework, label_count, label_of).spread();
}

/// The same with each feature as its own label.
template <class Traits>
Face_labels covering_features(const Flat_arrays<Traits>& arrays, const Linework_2<Traits>& linework) {
  // By the even-odd rule a feature begins or ends at each of its strokes, so nothing needs counting.
  const auto list_strokes = [&](Index face, std::vector<Index>& features) -> void {
    for (const Index piece : arrays.edge_features[arrays.entry_of(face) / 2]) {
      const Stroke& stroke = Insider::strokes(linework)[piece];
      if (stroke.is_of_ring) features.push_back(stroke.feature);
    }
  };
  Label_changes tree = Insider::wound_rings(linework).empty()
                           ? Label_changes(arrays, list_strokes)
                           : counted_changes(arrays, linework, linework.number_of_features(),
                                             [](Index f) -> Index { return f; });
  Index_lists lists = tree.spread(Face_labels::most_items(arrays.faces.size() + tree.changes.items.size()));
  if (lists.size() == arrays.faces.size()) return lists;
  std::vector<Index> sizes = tree.sizes(linework.number_of_features());
  return {std::move(sizes), [tree = std::move(tree)]() -> Index_lists { return tree.spread(); }};
}

CGAL_MARKLESS_INSTANCE(sweep,
                       Face_labels covering_features(const Flat_arrays<Epick>&, const Linework_2<Epick>&));
CGAL_MARKLESS_INSTANCE(epeck,
                       Face_labels covering_features(const Flat_arrays<Epeck>&, const Linework_2<Epeck>&));

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_COVERAGE_H
