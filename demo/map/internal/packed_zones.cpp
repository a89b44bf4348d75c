// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <map/internal/packed_zones.h>

#include <CGAL/Markless/subdivision/Packed_copy_2.h>
#include <CGAL/Markless/traversal/traverse_along.h>

namespace markless::map {
namespace {

struct Translator {
  void visit_vertex(Packed::Vertex v) { met.emplace_back(Element::vertex, copy.vertices[v]); }
  void visit_edge(Packed::Edge e) {
    met.emplace_back(Element::edge, Flat::edge(copy.halfedges[Packed::halfedge(e)]));
  }
  void visit_face(Packed::Face f) { met.emplace_back(Element::face, copy.faces[f]); }

  CGAL::Markless::Packed_copy_2<Flat> copy;
  Flat_elements met;
};

}  // namespace

namespace provided {

Flat_elements packed_zones(const Flat& flat, const std::vector<io::Path>& polylines) {
  Translator translator{CGAL::Markless::make_packed_copy_2(flat), {}};
  for (const io::Path& path : polylines)
    CGAL::Markless::traverse_along(translator.copy.subdivision, io::kernel_points<CGAL::Epick>(path),
                                   translator);
  return std::move(translator.met);
}

}  // namespace provided

MARKLESS_PROVIDE(packed_zones);

}  // namespace markless::map
