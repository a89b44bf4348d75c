// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/arrangement.h>

#include <CGAL/Markless/traversal.h>

#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace markless::map {
namespace {

/// The even-odd rule, on a walk that starts outside everything: crossing a tree edge enters or leaves each
/// region that the edge bounds.
struct Labeller {
  using Face_handle = Arrangement::Face_const_handle;
  using Tree_edge = std::optional<Arrangement::Halfedge_const_handle>;

  void enter_face(Face_handle f, const Tree_edge& entry) {
    cross(entry);
    std::vector<std::size_t>& features = labels[f];
    for (const std::uint32_t region : regions) {
      const std::size_t feature = linework.regions[region].feature;
      if (features.empty() || features.back() != feature) features.push_back(feature);
    }
  }

  void leave_face(Face_handle, const Tree_edge& entry) { cross(entry); }

  void cross(const Tree_edge& entry) {
    if (!entry) return;
    for (const std::size_t segment : (*entry)->curve().data()) {
      for (const std::uint32_t region : linework.segments[segment].regions) {
        if (regions.erase(region) == 0) regions.insert(region);
      }
    }
  }

  const Linework& linework;
  Face_features labels = {};
  std::set<std::uint32_t> regions = {};
};

}  // namespace

void arrange(const Linework& linework, Arrangement& arrangement) {
  const auto exact = [](const io::Point& p) -> Kernel::Point_2 { return {p.x, p.y}; };
  std::vector<Traits::X_monotone_curve_2> curves;
  curves.reserve(linework.segments.size());
  for (const Segment& segment : linework.segments) {
    curves.emplace_back(CGAL::Arr_segment_2<Kernel>(exact(segment.left), exact(segment.right)),
                        Traits::Data_container(curves.size()));
  }
  std::vector<Kernel::Point_2> points;
  points.reserve(linework.points.size());
  for (const io::Point& p : linework.points) points.push_back(exact(p));
  // The sweep behind CGAL::insert, which takes the points too. Inserting them one by one would be quadratic.
  CGAL::insert_empty(arrangement, curves.begin(), curves.end(), points.begin(), points.end());
}

Face_features features_of_faces(const Arrangement& arrangement, const Linework& linework) {
  Labeller labeller{linework};
  CGAL::Markless::traverse(arrangement, labeller);
  return std::move(labeller.labels);
}

}  // namespace markless::map
