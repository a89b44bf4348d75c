// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_SUBDIVISION_STREAM_2_H
#define CGAL_MARKLESS_SWEEP_SUBDIVISION_STREAM_2_H

#include <CGAL/Markless/core/internal/Archive.h>
#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/subdivision/internal/pool_stream.h>
#include <CGAL/Markless/sweep/internal/Subdivision_builder.h>

#include <functional>
#include <istream>

#include <cstddef>
#include <optional>
#include <ostream>
#include <utility>

namespace CGAL::Markless {

namespace internal {

/// A flat subdivision without its links, which follow from the rest.
template <class Traits>
struct Stored_subdivision {
  template <class Archive, class Self>
  static void transfer(Archive& archive, std::ios& stream, Self& self) {
    archive.heading(stream_heading<typename Traits::Point_2>(stream, "Flat_subdivision_2"));
    transfer_pool(archive, self.input.pool);
    archive(self.input.ends);
    archive(self.input.pieces);
    archive(self.feature_count);
    for (auto* lists : {&self.edge_features, &self.face_features}) {
      archive(lists->starts);
      archive(lists->items);
    }
  }

  Flat_subdivision_2<Traits> rebuilt() && {
    check_geometry();
    const std::size_t edge_count = input.pieces.size();
    std::optional<Flat_arrays<Traits>> arrays = build_within_budget(std::move(input), 0);
    // Each piece must be the one edge of its number.
    if (!arrays || arrays->supports.size() != edge_count ||
        arrays->edge_features.items != indices_below(edge_count))
      throw Bad_stream();
    check_lists(edge_features, edge_count);
    check_lists(face_features, arrays->faces.size());
    require_of_stream(face_features[0].empty() && feature_count < no_index / 2);
    arrays->edge_features = std::move(edge_features);
    arrays->face_features = std::move(face_features);
    arrays->feature_count = feature_count;
    arrays->shrink_to_fit();
    return Flat_subdivision_2<Traits>(std::move(*arrays));
  }

  /// The ends are the vertices, and the pieces are the edges.
  Sweep_input<Traits> input{};
  Index feature_count = 0;
  Index_lists edge_features, face_features;

private:
  void check_geometry() const {
    const Site_pool<Traits>& pool = input.pool;
    for (std::size_t v = 0; v < input.ends.size(); ++v) {
      const Index site = input.ends[v];
      require_of_stream(pool.is_crossing(site) ? site - pool.crossing_bit < pool.crossings.size()
                                               : site < pool.points.size());
      require_of_stream(v == 0 || pool.compare_sites(input.ends[v - 1], site) == SMALLER);
    }
    for (const auto& [left, right, support] : input.pieces) {
      require_of_stream(left < right && right < input.ends.size() && is_support(pool, support));
      for (const Index site : {input.ends[left], input.ends[right]})
        require_of_stream(site == support.left || site == support.right ||
                          (pool.side(support, site) == ZERO &&
                           pool.compare_sites(support.left, site) != LARGER &&
                           pool.compare_sites(site, support.right) != LARGER));
    }
  }

  void check_lists(const Index_lists& lists, std::size_t count) const {
    require_of_stream(lists.starts.size() == count + 1 && lists.starts.front() == 0 &&
                      lists.starts.back() == lists.items.size() &&
                      std::is_sorted(lists.starts.begin(), lists.starts.end()) &&
                      are_below(lists.items, feature_count));
    for (std::size_t i = 0; i < count; ++i)
      require_of_stream(std::adjacent_find(lists[i].begin(), lists[i].end(), std::greater_equal<>()) ==
                        lists[i].end());
  }
};

}  // namespace internal

/// Writes a subdivision exactly, with its features, as text or in the stream's binary mode.
/// See doc/packed.md.
template <class Traits>
std::ostream& operator<<(std::ostream& stream, const Flat_subdivision_2<Traits>& flat) {
  const internal::Flat_arrays<Traits>& a = internal::Insider::arrays(flat);
  internal::Stored_subdivision<Traits> stored{
      {a.pool, a.vertex_sites, {}}, a.feature_count, a.edge_features, a.face_features.lists()};
  for (std::size_t e = 0; e < a.supports.size(); ++e)
    stored.input.pieces.push_back({a.halfedges[2 * e + 1].target, a.halfedges[2 * e].target, a.supports[e]});
  internal::Archive_writer archive(stream);
  stored.transfer(archive, stream, std::as_const(stored));
  return stream;
}

/// Reads a subdivision that `operator<<` has written, with the same handles. If the stream holds anything
/// else or is damaged, the stream gets its `failbit`, and `flat` stays as it is. Takes O(n log n) time.
template <class Traits>
std::istream& operator>>(std::istream& stream, Flat_subdivision_2<Traits>& flat) {
  return internal::read_archive(stream, [&](internal::Archive_reader& archive) -> void {
    internal::Stored_subdivision<Traits> stored;
    stored.transfer(archive, stream, stored);
    flat = std::move(stored).rebuilt();
  });
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_SUBDIVISION_STREAM_2_H
