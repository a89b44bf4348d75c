// SPDX-License-Identifier: GPL-3.0-or-later
// The traversal of an Arrangement_2 against a search with marks in each face's own data, or in a hash table.
#include "inputs.h"
#include "ratio_table.h"
#include "support/maps.h"
#include "topics.h"

#include <map/marked_search.h>
#include <support/arrangements.h>

#include <CGAL/Arr_extended_dcel.h>
#include <CGAL/Markless/traversal.h>
#include <CGAL/Unique_hash_map.h>

#include <utility>

namespace markless::bench {
namespace marked_faces {

namespace ML = CGAL::Markless;
using Curve_traits = test::Segment_arrangement::Geometry_traits_2;

/// The number of the last search that came to a face.
struct Stamp {
  mutable std::uint64_t search = 0;
};

using Arrangement = CGAL::Arrangement_2<Curve_traits, CGAL::Arr_face_extended_dcel<Curve_traits, Stamp>>;
using Vertex = Arrangement::Vertex_const_handle;
using Halfedge = Arrangement::Halfedge_const_handle;
using Face = Arrangement::Face_const_handle;

struct Address_sum {
  std::uint64_t sum = 0;

  void visit_vertex(Vertex v) { sum += reinterpret_cast<std::uintptr_t>(&*v); }
  void visit_edge(Halfedge h) { sum += reinterpret_cast<std::uintptr_t>(&h->curve()); }
  void visit_face(Face f) { sum += reinterpret_cast<std::uintptr_t>(&*f); }
  void visit_component(Vertex) {}
};

/// CGAL's own hash table for handles.
class Handle_map_marks {
public:
  explicit Handle_map_marks(std::size_t count) : is_marked_(false, count) {}
  bool mark(Face f) { return !std::exchange(is_marked_[f], true); }

private:
  CGAL::Unique_hash_map<Face, bool> is_marked_;
};

/// The quickest marks: each search has a new number, so they never need clearing. Only one search can run at
/// a time.
class Own_marks {
public:
  explicit Own_marks(std::size_t) {
    static std::uint64_t searches = 0;
    search_ = ++searches;
  }
  bool mark(Face f) const { return std::exchange(f->data().search, search_) != search_; }

private:
  std::uint64_t search_;
};

template <bool all_kinds, class Marks>
std::uint64_t search(const Arrangement& arrangement) {
  Address_sum report;
  map::search_with_marks<all_kinds, Marks>(arrangement, report);
  return report.sum;
}

template <bool all_kinds>
std::uint64_t iterate_lists(const Arrangement& arrangement) {
  Address_sum report;
  for (Face f = arrangement.faces_begin(); f != arrangement.faces_end(); ++f) report.visit_face(f);
  if constexpr (all_kinds) {
    for (auto e = arrangement.edges_begin(); e != arrangement.edges_end(); ++e) report.visit_edge(e);
    for (Vertex v = arrangement.vertices_begin(); v != arrangement.vertices_end(); ++v)
      report.visit_vertex(v);
  }
  return report.sum;
}

template <bool all_kinds>
std::uint64_t walk_arrangement(const Arrangement& arrangement) {
  Address_sum report;
  if constexpr (all_kinds) {
    ML::traverse(arrangement, report);
  } else {
    for (const Face f : ML::traverse_faces(arrangement)) report.visit_face(f);
  }
  return report.sum;
}

template <bool all_kinds>
void time_case(const std::string& input, const Arrangement& arrangement) {
  const auto runner = [&](const std::string& name, std::uint64_t (*list)(const Arrangement&)) -> Runner {
    return {name, [&arrangement, list]() -> std::uint64_t { return list(arrangement); }};
  };
  const std::vector<Result> results =
      race({runner("markless", walk_arrangement<all_kinds>), runner("containers", iterate_lists<all_kinds>),
            runner("std::unordered_set", search<all_kinds, map::Hash_set_marks>),
            runner("Unique_hash_map", search<all_kinds, Handle_map_marks>),
            runner("Arr_face_extended_dcel", search<all_kinds, Own_marks>)});
  for (const Result& marks : {results[4], results[2], results[3]})
    print_ratio_row(input + ", `" + marks.name + '`', all_kinds ? "all" : "faces", results[0], marks,
                    results[1]);
}

void time_input(const std::string& input, const Sketch& sketch) {
  const Arrangement arrangement = test::arrangement_of<Arrangement>(sketch);
  time_case<false>(input, arrangement);
  time_case<true>(input, arrangement);
}

}  // namespace marked_faces

void time_arrangements(const Settings& settings) {
  print_ratio_header();
  for (const auto& [name, sketch] : real_and_crowded(settings.maps)) marked_faces::time_input(name, sketch);
  marked_faces::time_input("Delaunay, 1e5 points", delaunay_graph(100000, 1));
}

}  // namespace markless::bench
