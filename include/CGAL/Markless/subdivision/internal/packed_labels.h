// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_LABELS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_LABELS_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Packed_links.h>
#include <CGAL/Markless/subdivision/internal/flat_handles.h>

#include <CGAL/Iterator_range.h>

#include <utility>

namespace CGAL::Markless::internal::packed {

/// Reads the labels at `origin`, `origin + step` and so on.
struct Read_label {
  Index operator()(Index place) const {
    const Index feature = labels[origin + place * step];
    if (feature >= feature_count) throw_damaged();
    return feature;
  }

  Column labels;
  Index feature_count, origin, step;
};

using Label_iterator = Number_iterator<Index, Read_label>;
using Label_range = Iterator_range<Label_iterator>;

/// The list of labels that stands for "those of the faces on its two sides". Nearly every chain of a map of
/// polygons has it.
inline constexpr Index labels_of_both_faces = 0;

/// Where a list lies among all the labels of edges or of faces.
struct Label_run {
  Index first = 0, size = 0;
};

inline Label_run label_run(const Tables& map, Table starts, Index list) {
  if (map.count(starts) == 0) return {};
  const Column& column = map.column(static_cast<Field>(first_field[starts]));
  const Index last = column[map.checked(starts, list + 1)], first = column[map.checked(starts, list)];
  if (first > last || last > map.count(static_cast<Table>(starts + 1))) throw_damaged();
  return {first, last - first};
}

inline Label_range label_range(const Tables& map, Field labels, Label_run run, Index step = 1) {
  const Read_label read = {map.column(labels), map.feature_count(), run.first, step};
  return {Label_iterator(0, read), Label_iterator(run.size, read)};
}

inline Label_range labels_of_face(const Tables& map, Index face) {
  return label_range(map, face_label, label_run(map, face_label_starts, face));
}

inline Label_range labels_of_edge(const Links& map, Index edge) {
  if (!map.has_chains()) return label_range(map, edge_label, label_run(map, edge_label_starts, edge));
  const Index link = map.link_of(2 * edge), list = map.value(chain_labels, link / 2);
  if (list != labels_of_both_faces)
    return label_range(map, edge_label, label_run(map, edge_label_starts, list - 1));
  Label_run low = label_run(map, face_label_starts, map.face_of_cycle(map.cycle_of_link(link))),
            high = label_run(map, face_label_starts, map.face_of_cycle(map.cycle_of_link(other_link(link))));
  if (low.size > 1 || high.size > 1) throw_damaged("a chain lacks its labels");
  if (low.size == 0 ||
      (high.size > 0 && map.value(face_label, high.first) < map.value(face_label, low.first)))
    std::swap(low, high);
  return label_range(map, face_label, {low.first, low.size + high.size}, high.first - low.first);
}

}  // namespace CGAL::Markless::internal::packed

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_LABELS_H
