// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/arrangement.h>

#include <CGAL/Markless/core/internal/rounding.h>

#include <unordered_map>
#include <utility>
#include <vector>

namespace markless::map {
namespace {

using CGAL::Markless::internal::nearest_double;
using Vertex = Arrangement::Vertex_const_handle;
using Halfedge = Arrangement::Halfedge_const_handle;
using Loop = std::vector<Vertex>;

/// Cuts a boundary cycle into simple loops wherever it returns to a vertex. Antennas and bridges become loops
/// of two vertices, and are dropped.
void add_loops(Halfedge first, std::vector<Loop>& loops) {
  Loop path = {first->source()};
  std::unordered_map<Vertex, std::size_t> place = {{first->source(), 0}};
  Halfedge h = first;
  do {
    const auto [found, is_new] = place.emplace(h->target(), path.size());
    if (is_new) {
      path.push_back(h->target());
    } else {
      const std::size_t start = found->second;
      if (path.size() - start > 2) loops.emplace_back(path.begin() + start, path.end());
      for (; path.size() > start + 1; path.pop_back()) place.erase(path.back());
    }
    h = h->next();
  } while (h != first);
}

bool is_counterclockwise(const Loop& loop) {
  std::size_t least = 0;
  for (std::size_t i = 1; i < loop.size(); ++i) {
    if (loop[i]->point() < loop[least]->point()) least = i;
  }
  return CGAL::left_turn(loop[(least + loop.size() - 1) % loop.size()]->point(), loop[least]->point(),
                         loop[(least + 1) % loop.size()]->point());
}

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

io::Point rounded(const Kernel::Point_2& p) {
  if (p.approx().x().is_point() && p.approx().y().is_point())
    return {p.approx().x().sup(), p.approx().y().sup()};
  return {nearest_double(p.exact().x()), nearest_double(p.exact().y())};
}

io::Polygon polygon_of(Arrangement::Face_const_handle face) {
  std::vector<Loop> loops;
  add_loops(face->outer_ccb(), loops);
  // The other loops of the outer boundary are holes that touch it.
  for (std::size_t i = 1; i < loops.size(); ++i) {
    if (is_counterclockwise(loops[i])) std::swap(loops[0], loops[i]);
  }
  for (auto hole = face->inner_ccbs_begin(); hole != face->inner_ccbs_end(); ++hole) add_loops(*hole, loops);

  io::Polygon polygon;
  for (const Loop& loop : loops) {
    io::Path& ring = polygon.rings.emplace_back();
    for (const Vertex& v : loop) ring.push_back(rounded(v->point()));
    ring.push_back(ring.front());
  }
  return polygon;
}

}  // namespace markless::map
