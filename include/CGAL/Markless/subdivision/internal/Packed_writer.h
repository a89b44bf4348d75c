// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_WRITER_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_WRITER_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/subdivision/internal/Packed_numbering.h>
#include <CGAL/Markless/subdivision/internal/packed_format.h>

#include <boost/crc.hpp>
#include <boost/endian/conversion.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

using Byte_sink = std::function<void(std::string_view)>;

/// Hands little-endian numbers on in large blocks, and keeps their checksum.
class Packed_stream {
public:
  explicit Packed_stream(Byte_sink sink) : sink_(std::move(sink)) {}

  void bytes(std::string_view text) {
    block_.append(text);
    if (block_.size() >= std::size_t{1} << 20) flush();
  }

  void words(std::initializer_list<Index> values) {
    for (const Index value : values) store(value);
  }

  template <class Point>
  void point(const Point& p) {
    for (const double value : {p.x(), p.y()}) {
      std::uint64_t bits = 0;
      std::memcpy(&bits, &value, sizeof bits);
      store(bits);
    }
  }

  /// Of all the bytes so far.
  void checksum() {
    flush();
    store(static_cast<std::uint32_t>(crc_.checksum()));
    flush();
  }

  void start_section() {
    block_.append((packed::alignment - (flushed_ + block_.size()) % packed::alignment) % packed::alignment,
                  '\0');
  }

private:
  template <class Word>
  void store(Word word) {
    boost::endian::native_to_little_inplace(word);
    bytes({reinterpret_cast<const char*>(&word), sizeof word});
  }

  void flush() {
    crc_.process_bytes(block_.data(), block_.size());
    sink_(block_);
    flushed_ += block_.size();
    block_.clear();
  }

  Byte_sink sink_;
  std::string block_;
  std::uint64_t flushed_ = 0;
  boost::crc_32_type crc_;
};

/// Writes the sections in the order of packed::Section. All that can be wrong with the input shows before the
/// first byte.
template <class Traits>
class Packed_writer {
public:
  Packed_writer(const Flat_subdivision_2<Traits>& flat, std::string_view metadata, Byte_sink sink)
      : a_(flat.internal_arrays()), order_(flat), metadata_(metadata), out_(std::move(sink)) {
    number_segments();
  }

  void write() {
    write_header();
    write_vertices();
    write_halfedges();
    write_faces();
    write_crossings();
    write_labels(a_.edge_features, order_.edges);
    write_labels(a_.face_features.lists(), order_.faces);
    out_.start_section();
    out_.bytes(metadata_);
    out_.checksum();
  }

private:
  bool is_crossing(Index vertex) const { return a_.pool.is_crossing(a_.vertex_sites[vertex]); }
  bool has_crossing(Index edge) const {
    return is_crossing(a_.halfedges[2 * edge].target) || is_crossing(a_.halfedges[2 * edge + 1].target);
  }

  /// Only the segments that a crossing or an edge at one needs are kept.
  void number_segments() {
    std::unordered_map<std::uint64_t, Index> numbers;
    const auto number_of = [&](Support s) -> Index {
      const auto [entry, is_new] =
          numbers.emplace(std::uint64_t{s.left} << 32 | s.right, static_cast<Index>(numbers.size()));
      if (is_new)
        segment_ends_.insert(segment_ends_.end(), {order_.doubles_of(s.left), order_.doubles_of(s.right)});
      return entry->second;
    };
    for (const Index v : order_.vertices.old) {
      if (!is_crossing(v)) continue;
      const Crossing& c = a_.pool.crossing(a_.vertex_sites[v]);
      crossings_.insert(crossings_.end(), {number_of(c.falling), number_of(c.rising)});
    }
    if (crossings_.empty()) return;
    for (const Index e : order_.edges.old)
      supports_.push_back(has_crossing(e) ? number_of(a_.supports[e]) : no_index);
  }

  void write_header() {
    const auto starts = [](const Index_lists& lists) -> std::size_t {
      return lists.items.empty() ? 0 : lists.starts.size();
    };
    out_.bytes(packed::magic);
    out_.words({packed::version, a_.feature_count});
    for (const std::size_t count :
         {order_.points.size(), order_.points.size(), a_.halfedges.size(), a_.faces.size(),
          order_.holes.old.size(), a_.isolated.size(), crossings_.size() / 2, supports_.size(),
          segment_ends_.size() / 2, starts(a_.edge_features), a_.edge_features.items.size(),
          starts(a_.face_features.lists()), a_.face_features.lists().items.size(), metadata_.size()})
      out_.words({to_index(count, "records or bytes of metadata")});
    out_.checksum();
  }

  void write_vertices() {
    out_.start_section();
    for (const Index v : order_.vertices.old) out_.point(order_.points[v]);
    out_.start_section();
    Index crossings = 0;
    for (const Index v : order_.vertices.old) {
      const Index link = a_.vertex_links[v];
      out_.words({link >= a_.isolated_bit ? packed::flag | order_.isolated.fresh[link - a_.isolated_bit]
                                          : order_.halfedge(link),
                  is_crossing(v) ? crossings++ : no_index});
    }
  }

  void write_halfedges() {
    const auto flagged = [](Index word, bool is_set) -> Index { return is_set ? word | packed::flag : word; };
    out_.start_section();
    for (const Index e : order_.edges.old) {
      for (const Index h : {2 * e, 2 * e + 1}) {
        const Halfedge_record& r = a_.halfedges[h];
        const Cycle_record& cycle = a_.cycles[r.cycle];
        const Face_record& face = a_.faces[cycle.face];
        const Index hole = order_.holes.fresh[r.cycle];
        out_.words({order_.halfedge(r.next),
                    flagged(order_.halfedge(r.prev),
                            a_.cycles[face.first_cycle].next != no_index || face.first_isolated != no_index),
                    flagged(order_.vertices.fresh[r.target], !supports_.empty() && has_crossing(e)),
                    flagged(hole == no_index ? order_.faces.fresh[cycle.face]
                                             : static_cast<Index>(a_.faces.size()) + hole,
                            cycle.start == h)});
      }
    }
  }

  void write_faces() {
    // Moves `place` past the contents of a face, and returns the first of them.
    const auto take = [](const Renumbering& list, const auto& records, Index face, Index& place) -> Index {
      const Index first = place;
      while (place < list.old.size() && records[list.old[place]].face == face) ++place;
      return place == first ? no_index : first;
    };
    out_.start_section();
    Index hole = 0, isolated = 0;
    for (const Index f : order_.faces.old) {
      out_.words({f == 0 ? no_index : order_.halfedge(a_.entry_of(f)), take(order_.holes, a_.cycles, f, hole),
                  take(order_.isolated, a_.isolated, f, isolated)});
    }
    out_.start_section();
    for (const Index c : order_.holes.old)
      out_.words({order_.halfedge(a_.cycles[c].start), order_.faces.fresh[a_.cycles[c].face]});
    out_.start_section();
    for (const Index i : order_.isolated.old)
      out_.words({order_.vertices.fresh[a_.isolated[i].vertex], order_.faces.fresh[a_.isolated[i].face]});
  }

  void write_crossings() {
    for (const std::vector<Index>* section : {&crossings_, &supports_}) {
      out_.start_section();
      for (const Index segment : *section) out_.words({segment});
    }
    out_.start_section();
    for (const Simple_cartesian<double>::Point_2& p : segment_ends_) out_.point(p);
  }

  void write_labels(const Index_lists& lists, const Renumbering& order) {
    out_.start_section();
    if (lists.items.empty()) return;
    Index start = 0;
    out_.words({start});
    for (const Index list : order.old) out_.words({start += static_cast<Index>(lists[list].size())});
    out_.start_section();
    for (const Index list : order.old) {
      for (const Index feature : lists[list]) out_.words({feature});
    }
  }

  const Flat_arrays<Traits>& a_;
  Packed_numbering<Traits> order_;
  std::string_view metadata_;
  Packed_stream out_;
  /// Two for each segment and for each crossing.
  std::vector<Simple_cartesian<double>::Point_2> segment_ends_;
  std::vector<Index> crossings_;
  std::vector<Index> supports_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_WRITER_H
