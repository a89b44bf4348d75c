// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_WALKING_MAP_H
#define MARKLESS_MAP_INTERNAL_WALKING_MAP_H

#include <io/kernel_points.h>
#include <map/Map.h>
#include <map/internal/Zone_recorder.h>
#include <map/internal/visitors.h>
#include <map/threads.h>

#include <CGAL/Markless/traversal.h>

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <utility>

namespace markless::map {

/// Turns the options of the command into a traversal of a source (see visitors.h).
template <class Source>
class Walking_map : public Map {
  using Structure = typename Source::Structure;
  using Access = ML::Subdivision_access<Structure>;
  using Position = ML::Traversal_position<Structure>;
  using Face_handle = typename Access::Face;

  /// Only such a map has parts and tokens.
  static constexpr bool is_numbered = std::is_convertible_v<Face_handle, std::size_t>;

public:
  explicit Walking_map(std::shared_ptr<const Source> source) : owner_(std::move(source)), source_(*owner_) {}

  Counts walk(const Walk_options& options) const override {
    const bool can_share = !options.by_distance && !options.window && !options.along && !options.region &&
                           !options.limit && !options.resume;
    return options.threads > 1 && can_share ? count_in_parallel(options) : walk(options, nullptr);
  }

  Tour record(const Walk_options& options) const override {
    Tour tour;
    tour.is_whole = options.is_whole();
    tour.has_tree = !options.along;
    tour.window = options.window;
    walk(options, &tour);
    return tour;
  }

protected:
  const Source& source() const { return source_; }

  virtual void find_zones(const std::vector<io::Path>& polylines, Zone_recorder<Source>& zone) const {
    for (const io::Path& path : polylines)
      ML::traverse_along(source_.structure(), io::kernel_points<CGAL::Epick>(path), zone,
                         ML::Start_at(zone.last_face()));
  }

private:
  Counts walk(const Walk_options& options, Tour* tour) const {
    Recorder<Source> recorder(source_, tour, options);
    if (options.window) {
      run(recorder, options, window_of(options.window->low, options.window->high));
    } else if (options.along) {
      walk_zones(recorder, options, tour);
    } else if (options.region) {
      walk_region(recorder, options, tour != nullptr);
    } else if (options.part) {
      if constexpr (is_numbered) run(recorder, options, ML::Part(options.part->index, options.part->count));
    } else if (!options.by_distance) {
      run_with_search(recorder, options, ML::Lexicographic_order());
    } else if (options.from) {
      run_with_search(recorder, options,
                      ML::Distance_order_from(typename Structure::Point_2(options.from->x, options.from->y)));
    } else {
      run_with_search(recorder, options, ML::Distance_order());
    }
    return recorder.counts;
  }

  static auto window_of(const io::Point& low, const io::Point& high)
      -> decltype(ML::Window_2(CGAL::Bbox_2())) {
    return ML::Window_2(CGAL::Bbox_2(low.x, low.y, high.x, high.y));
  }

  void walk_zones(Recorder<Source>& recorder, const Walk_options& options, Tour* tour) const {
    Zone_recorder<Source> zone(source_, recorder, options.records_returns);
    find_zones(options.along.value(), zone);
    for (const io::Path& path : options.along.value()) {
      for (std::size_t i = 1; tour != nullptr && i < path.size(); ++i)
        tour->boundary.push_back({path[i - 1], path[i]});
    }
    recorder.counts = zone.distinct();
  }

  void walk_region(Recorder<Source>& recorder, const Walk_options& options, bool is_recording) const {
    const Feature_region& wanted = options.region.value();
    const auto contains = [&](Face_handle f) -> bool { return source_.is_covered(f, wanted.is_selected); };
    const auto at_point = ML::traverse_faces(source_.structure(), window_of(wanted.at, wanted.at));
    const auto seed = std::find_if(at_point.begin(), at_point.end(), contains);
    if (seed == at_point.end()) throw Empty_region();
    const ML::Region region(*seed, contains);
    run(recorder, options, region);
    if (options.limit || options.resume) return;
    for (const typename Access::Halfedge h : ML::traverse_boundary(source_.structure(), region)) {
      ++recorder.counts.boundary_edges;
      if (is_recording) recorder.record_boundary(h);
    }
  }

  template <class Order>
  void run_with_search(Recorder<Source>& recorder, const Walk_options& options, const Order& order) const {
    if (options.one_way) return run(recorder, options, order, ML::One_way_search());
    run(recorder, options, order);
  }

  /// A limit on one kind is reached in several goes, none of which can overshoot it.
  template <class... Extent>
  void run(Recorder<Source>& recorder, const Walk_options& options, const Extent&... extent) const {
    Position position;
    if constexpr (is_numbered) {
      if (options.resume) position = Position::from_token(*options.resume);
    }
    const std::size_t limit = options.limit.value_or(~std::size_t{0});
    for (std::size_t done = 0; done < limit && !position.is_end();
         done = count_of(recorder.counts, options.limited))
      position = ML::traverse(source_.structure(), recorder, position, ML::Limit(limit - done), extent...);
    if constexpr (is_numbered) {
      if (!position.is_end()) recorder.counts.resume = position.token();
    }
  }

  static std::size_t count_of(const Counts& counts, const std::optional<Element>& kind) {
    if (!kind) return counts.vertices + counts.edges + counts.faces;
    return *kind == Element::vertex ? counts.vertices : *kind == Element::edge ? counts.edges : counts.faces;
  }

  Counts count_in_parallel(const Walk_options& options) const {
    Counter<Structure> counter;
    on_threads(options.threads, [&]() -> void {
      if constexpr (is_numbered) {
        if (options.part)
          return ML::traverse<CGAL::Parallel_tag>(source_.structure(), counter,
                                                  ML::Part(options.part->index, options.part->count));
      }
      ML::traverse<CGAL::Parallel_tag>(source_.structure(), counter);
    });
    return counter.counts;
  }

  std::shared_ptr<const Source> owner_;
  const Source& source_;
};

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_WALKING_MAP_H
