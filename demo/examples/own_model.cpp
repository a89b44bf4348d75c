// SPDX-License-Identifier: GPL-3.0-or-later
// A model of SubdivisionAccess for a structure of one's own: a grid of squares that is never stored.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/traversal.h>

#include <boost/iterator/counting_iterator.hpp>

#include <array>
#include <cstddef>
#include <iostream>
#include <iterator>

namespace ML = CGAL::Markless;

/// `size` by `size` vertices, numbered by rows. The halfedge 4 v + d leaves vertex v to the east, north, west
/// or south. A square has the number of its south-west corner.
class Grid : public ML::Straight_edge_access_base<Grid, CGAL::Epick> {
public:
  using Vertex = int;
  using Halfedge = int;
  using Edge = int;
  using Face = int;
  using Vertex_iterator = boost::counting_iterator<int>;

  explicit Grid(int size) : size_(size) {}

  CGAL::Epick::Point_2 point(Vertex v) const { return {v % size_, v / size_}; }
  static Vertex source(Halfedge h) { return h / 4; }
  Vertex target(Halfedge h) const { return source(h) + std::array<int, 4>{1, size_, -1, -size_}[h % 4]; }
  Halfedge opposite(Halfedge h) const { return 4 * target(h) + (h + 2) % 4; }
  Halfedge next(Halfedge h) const { return rotated(opposite(h), 3); }
  Halfedge prev(Halfedge h) const { return opposite(rotated(h, 1)); }
  Edge edge(Halfedge h) const { return h % 4 < 2 ? h : opposite(h); }
  Halfedge halfedge(Vertex v) const { return opposite(rotated(4 * v, 1)); }
  std::size_t number_of_halfedges() const { return std::size_t{4} * size_ * (size_ - 1); }

  Face face(Halfedge h) const {
    if (!exists(turned(h, 1))) return outside;
    return source(h) - std::array<int, 4>{0, 1, size_ + 1, size_}[h % 4];
  }
  static bool is_real_face(Face f) { return f != outside; }

  static Vertex_iterator vertices_begin() { return {0}; }
  Vertex_iterator vertices_end() const { return {size_ * size_}; }
  static bool is_isolated(Vertex) { return false; }

private:
  static constexpr Face outside = -1;

  static Halfedge turned(Halfedge h, int quarters) { return 4 * source(h) + (h + quarters) % 4; }

  bool exists(Halfedge h) const {
    const int x = source(h) % size_, y = source(h) / size_;
    return std::array<bool, 4>{x + 1 < size_, y + 1 < size_, x > 0, y > 0}[h % 4];
  }

  /// The following halfedge out of the same vertex: counterclockwise for 1, clockwise for 3.
  Halfedge rotated(Halfedge h, int quarters) const {
    do {
      h = turned(h, quarters);
    } while (!exists(h));
    return h;
  }

  int size_;
};

int main() {
  const auto squares = ML::traverse_faces(Grid(1001));
  std::cout << std::distance(squares.begin(), squares.end()) << " squares\n";
  std::cout << "from the middle:";
  for (int square : ML::traverse_faces(Grid(4), ML::Distance_order_from(CGAL::Epick::Point_2(1.5, 1.5))))
    std::cout << ' ' << square;
  std::cout << '\n';
}
