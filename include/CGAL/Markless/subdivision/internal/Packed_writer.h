// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_WRITER_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_WRITER_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Box_writer.h>
#include <CGAL/Markless/subdivision/internal/Packed_draft.h>
#include <CGAL/Markless/subdivision/internal/Packed_numbering.h>
#include <CGAL/Markless/subdivision/internal/Packed_source.h>
#include <CGAL/Markless/subdivision/internal/packed_labels.h>

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The choices that the format leaves to a writer.
struct Packing {
  /// `either` picks the one that suits the map.
  packed::Layout layout = packed::Layout::either;
  unsigned stretch_bits = 5;
  Index longest_short_cycle = 64;
  /// One more where chains are short, since their links leave less room for boxes.
  unsigned batch_bits = 4;
};

/// Writes a flat or a packed subdivision in the present version of the format. All that can be wrong with the
/// input shows on construction.
template <class Map>
class Packed_writer {
  using Vertex = typename Map::Vertex;
  using Halfedge = typename Map::Halfedge;
  using Face = typename Map::Face;
  using Record = Packed_draft::Record;

public:
  explicit Packed_writer(const Map& map, const Packing& packing = {})
      : map_(map), source_(map), order_(map, source_, packing.layout) {
    draft_.feature_count = static_cast<Index>(map.number_of_features());
    draft_.set_raw(packed::points, order_.points.size(), [this](Packed_stream& out, Index v) -> void {
      out.real(order_.points[order_.vertices.old[v]].x);
      out.real(order_.points[order_.vertices.old[v]].y);
    });
    add_junctions(add_crossings());
    add_faces();
    add_links(packing);
    add_labels();
    if (order_.has_chains) add_blocks();
  }

  /// The draft refers to the writer.
  Packed_writer(const Packed_writer&) = delete;
  Packed_writer& operator=(const Packed_writer&) = delete;
  ~Packed_writer() = default;

  const Packed_numbering<Map>& numbering() const { return order_; }
  void write(std::string_view metadata, Byte_sink sink) { draft_.write(metadata, std::move(sink)); }

private:
  bool has_crossing(Halfedge h) const {
    return map_.is_crossing(map_.source(h)) || map_.is_crossing(map_.target(h));
  }

  /// Only the segments that a crossing or an edge at one needs are kept. Returns the crossing of each
  /// junction.
  std::vector<Index> add_crossings() {
    using Ends = std::array<double, 4>;
    std::unordered_map<Ends, Index, boost::hash<Ends>> numbers;
    std::vector<Ends> segments;
    const auto number_of = [&](const Double_segment& s) -> Index {
      const auto [entry, is_new] = numbers.emplace(Ends{s[0].x, s[0].y, s[1].x, s[1].y}, numbers.size());
      if (is_new) segments.push_back(entry->first);
      return entry->second;
    };
    std::vector<Index> of_junction(order_.junction_count, no_index), supports;
    std::vector<std::array<Index, 2>> crossings;
    for (Index j = 0; j < order_.junction_count; ++j) {
      if (!map_.is_crossing(Vertex(order_.vertices.old[j]))) continue;
      const auto [falling, rising] = source_.crossing(order_.vertices.old[j]);
      of_junction[j] = static_cast<Index>(crossings.size());
      crossings.push_back({number_of(falling), number_of(rising)});
    }
    for (Index chain = 0; !crossings.empty() && chain < order_.chain_count(); ++chain) {
      const Halfedge h = order_.first_of(2 * chain);
      supports.push_back(has_crossing(h) ? number_of(source_.support(h / 2)) : no_index);
    }
    const std::size_t crossing_count = crossings.size(), segment_count = segments.size();
    draft_.set_records(packed::crossings, crossing_count, [all = std::move(crossings)](Index i) -> Record {
      return {all[i][0], all[i][1]};
    });
    draft_.set_list(packed::supports, std::move(supports));
    draft_.set_raw(packed::segments, segment_count,
                   [all = std::move(segments)](Packed_stream& out, Index i) -> void {
                     for (const double coordinate : all[i]) out.real(coordinate);
                   });
    return of_junction;
  }

  void add_junctions(std::vector<Index> crossings) {
    draft_.set_records(packed::junctions, order_.junction_count,
                       [this, crossings = std::move(crossings)](Index j) -> Record {
                         const Vertex v(order_.vertices.old[j]);
                         if (map_.is_isolated(v)) return {order_.isolated.fresh[v], 1, crossings[j]};
                         return {order_.link_of(map_.halfedge(v)), 0, crossings[j]};
                       });
  }

  Index face_of(Halfedge h) const { return order_.faces.fresh[map_.face(h)]; }
  Index face_of(Vertex isolated) const { return order_.faces.fresh[map_.face(isolated)]; }

  void add_faces() {
    first_hole_.resize(order_.faces.size() + 1);
    first_isolated_.resize(order_.faces.size() + 1);
    for (const Halfedge h : order_.holes) ++first_hole_[face_of(h) + 1];
    for (const Index v : order_.isolated.old) ++first_isolated_[face_of(Vertex(v)) + 1];
    for (std::vector<Index>* firsts : {&first_hole_, &first_isolated_})
      std::partial_sum(firsts->begin(), firsts->end(), firsts->begin());
    draft_.set_records(packed::faces, order_.faces.size(), [this](Index f) -> Record {
      const auto first = [f](const std::vector<Index>& firsts) -> Index {
        return firsts[f] < firsts[f + 1] ? firsts[f] : no_index;
      };
      return {f == 0 ? no_index : order_.link_of(map_.halfedge(Face(order_.faces.old[f]))),
              first(first_hole_), first(first_isolated_)};
    });
    draft_.set_records(packed::holes, order_.holes.size(), [this](Index i) -> Record {
      const Halfedge h = order_.holes[i];
      return {order_.link_of(h), face_of(h), first_hole_[face_of(h) + 1]};
    });
    draft_.set_records(packed::isolated, order_.isolated.size(), [this](Index i) -> Record {
      const Vertex v(order_.isolated.old[i]);
      return {order_.vertices.fresh[v], face_of(v), first_isolated_[face_of(v) + 1]};
    });
  }

  /// What each link records of its cycle.
  std::vector<Index> add_cycles(const Packing& packing) {
    std::vector<Halfedge> starts;
    for (const Index f : order_.faces.old) starts.push_back(map_.halfedge(Face(f)));
    starts.insert(starts.end(), order_.holes.begin(), order_.holes.end());
    const bool has_short_chains = order_.along.size() < std::size_t{4} * order_.chain_count();
    draft_.stretch_bits = packing.stretch_bits;
    draft_.batch_bits = packing.batch_bits + (has_short_chains ? 1 : 0);
    if (order_.has_chains)
      return Box_writer<Map>::add_boxes(map_, order_, starts, packing.longest_short_cycle, draft_);
    if (order_.along.size() >> draft_.batch_bits > 1) Box_writer<Map>::add_batches(map_, order_, draft_);
    std::vector<Index> cycles(map_.number_of_halfedges());
    for (Index cycle = 1; cycle < starts.size(); ++cycle) {
      for (Index link = order_.link_of(starts[cycle]); cycles[link] == 0; link = order_.next_of(link))
        cycles[link] = cycle;
    }
    return cycles;
  }

  void add_links(const Packing& packing) {
    const auto bit = [](bool is_set) -> Index { return is_set ? 1 : 0; };
    draft_.set_records(packed::links, 2 * std::size_t{order_.chain_count()},
                       [this, bit, cycles = add_cycles(packing)](Index link) -> Record {
                         const Halfedge h = order_.first_of(link), last = order_.last_of(link);
                         const bool is_plain = !order_.has_chains;
                         return {order_.next_of(link),
                                 order_.link_of(map_.prev(h)),
                                 bit(is_plain && has_contents(face_of(h))),
                                 order_.vertices.fresh[map_.target(last)],
                                 bit(is_plain && has_crossing(h)),
                                 cycles[link],
                                 bit(map_.cycle_start(h) == h),
                                 bit(!is_plain && map_.halfedge(map_.target(last)) == last)};
                       });
    if (!order_.has_chains) draft_.make_links_plain();
  }

  /// Whether a face has a second cycle or an isolated vertex.
  bool has_contents(Index f) const {
    return first_hole_[f + 1] - first_hole_[f] > (f == 0 ? 1U : 0U) ||
           first_isolated_[f + 1] > first_isolated_[f];
  }

  template <class Range>
  static void append_list(Index_lists& lists, const Range& labels) {
    lists.items.insert(lists.items.end(), labels.begin(), labels.end());
    lists.close_list();
  }

  bool has_labels_of_both_faces(Halfedge h) const {
    const typename Map::Feature_range own = map_.features(Map::edge(h));
    const typename Map::Feature_range left = map_.features(map_.face(h)),
                                      right = map_.features(map_.face(Map::opposite(h)));
    if (left.size() > 1 || right.size() > 1) return false;
    std::array<Index, 2> both{};
    return std::equal(own.begin(), own.end(), both.data(),
                      std::merge(left.begin(), left.end(), right.begin(), right.end(), both.data()));
  }

  /// With chains, equal lists are stored once.
  void add_labels() {
    Index_lists of_faces, of_edges;
    for (const Index f : order_.faces.old) append_list(of_faces, map_.features(Face(f)));
    std::unordered_map<std::vector<Index>, Index, boost::hash<std::vector<Index>>> numbers;
    for (Index chain = 0; chain < order_.chain_count(); ++chain) {
      const Halfedge h = order_.first_of(2 * chain);
      const typename Map::Feature_range labels = map_.features(Map::edge(h));
      if (!order_.has_chains) {
        append_list(of_edges, labels);
      } else if (has_labels_of_both_faces(h)) {
        chain_labels_.push_back(packed::labels_of_both_faces);
      } else {
        const auto [entry, is_new] = numbers.try_emplace({labels.begin(), labels.end()}, numbers.size() + 1);
        if (is_new) append_list(of_edges, labels);
        chain_labels_.push_back(entry->second);
      }
    }
    draft_.set_lists(packed::face_label_starts, std::move(of_faces));
    draft_.set_lists(packed::edge_label_starts, std::move(of_edges));
  }

  /// The tables that lead from chains to their edges, and from edges and inner vertices to their chains.
  void add_blocks() {
    constexpr Index size = packed::block_size;
    const Index edges = order_.first_edges.back(), chains = order_.chain_count();
    draft_.set_records(packed::chains, chains + 1, [this, chains](Index c) -> Record {
      return {order_.first_edges[c], c < chains ? chain_labels_[c] : 0};
    });
    draft_.set_raw(packed::edge_blocks, (edges + size - 1) / size,
                   [this, edges](Packed_stream& out, Index block) -> void {
                     Index firsts = 0, flips = 0;
                     for (Index e = block * size; e < std::min(edges, (block + 1) * size); ++e) {
                       firsts |= Index{order_.first_edges[order_.chain_of_edge[e]] == e} << e % size;
                       flips |= Index{!Map::is_rightward(order_.along[e])} << e % size;
                     }
                     out.word(firsts);
                     out.word(flips);
                     out.word(block == 0 ? 0 : order_.chain_of_edge[block * size - 1] + 1);
                   });
    std::vector<Index> hints;
    for (Index c = 0; c < chains; ++c) {
      while (hints.size() * size < order_.first_edges[c + 1] - (c + 1)) hints.push_back(c);
    }
    hints.push_back(chains == 0 ? 0 : chains - 1);
    draft_.set_list(packed::vertex_blocks, std::move(hints));
  }

  const Map& map_;
  Packed_source<Map> source_;
  Packed_numbering<Map> order_;
  Packed_draft draft_;
  /// Where the holes and the isolated vertices of each face begin, and then their number.
  std::vector<Index> first_hole_, first_isolated_;
  std::vector<Index> chain_labels_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_WRITER_H
