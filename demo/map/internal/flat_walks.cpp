// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/Walking_map.h>
#include <map/internal/flat_walks.h>
#include <map/internal/packed_zones.h>

#include <algorithm>
#include <vector>

namespace markless::map {
namespace {

class Flat_walks : public Walking_map<Flat_source> {
public:
  using Walking_map::Walking_map;

private:
  void find_zones(const std::vector<io::Path>& polylines, Zone_recorder<Flat_source>& zone) const override {
    if (polylines != known_polylines_) {
      if (!is_worth_packing(polylines)) return Walking_map::find_zones(polylines, zone);
      known_zones_ = packed_zones(source().structure(), polylines);
      known_polylines_ = polylines;
    }
    for (const auto& [kind, number] : known_zones_) {
      if (kind == Element::vertex) zone.visit_vertex(Flat::Vertex(number));
      if (kind == Element::edge) zone.visit_edge(Flat::Edge(number));
      if (kind == Element::face) zone.visit_face(Flat::Face(number));
    }
  }

  /// Each point may cost a round of the largest face, and packing costs about ten rounds of all faces.
  bool is_worth_packing(const std::vector<io::Path>& polylines) const {
    constexpr std::size_t rounds_of_packing = 10, quick_anyway = 10'000'000;
    std::size_t points = 0;
    for (const io::Path& path : polylines) points += path.size();
    if (points <= rounds_of_packing) return false;
    const Flat& flat = source().structure();
    std::vector<std::size_t> sizes(flat.number_of_faces());
    for (const Flat::Halfedge h : flat.halfedges()) ++sizes[flat.face(h)];
    return points * *std::max_element(sizes.begin(), sizes.end()) >
           std::max(rounds_of_packing * flat.number_of_halfedges(), quick_anyway);
  }

  /// One call of the command may count, list and draw the same zones.
  mutable std::vector<io::Path> known_polylines_;
  mutable Flat_elements known_zones_;
};

}  // namespace

namespace provided {

std::unique_ptr<Map> flat_walks(std::shared_ptr<const Flat_source> source) {
  return std::make_unique<Flat_walks>(std::move(source));
}

}  // namespace provided

MARKLESS_PROVIDE(flat_walks);

}  // namespace markless::map
