// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_ARRANGEMENT_INDEX_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_ARRANGEMENT_INDEX_H

#include <CGAL/Markless/search/Trapezoidal_map_2.h>
#include <CGAL/Markless/sweep/arrangement_conversion_2.h>

#include <CGAL/Arr_observer.h>

#include <atomic>
#include <cstddef>
#include <mutex>
#include <optional>

namespace CGAL::Markless::internal {

/// The trapezoidal map of an arrangement, which notices when it is stale and is built again on demand.
template <class Arrangement>
class Arrangement_index : private Arr_observer<Arrangement> {
  using Observer = Arr_observer<Arrangement>;
  using Vertex = typename Observer::Vertex_handle;
  using Halfedge = typename Observer::Halfedge_handle;

public:
  using Map = Trapezoidal_map_2<typename Arrangement::Point_2::R>;

  struct Built {
    explicit Built(const Arrangement& arrangement)
        : copy(make_flat_copy_2(arrangement)), map(copy.subdivision) {}

    Flat_copy_2<Arrangement> copy;
    Map map;
  };

  explicit Arrangement_index(const Arrangement& arrangement)
      : observed_(arrangement), built_(std::in_place, arrangement) {
    const std::lock_guard<std::mutex> guard(lock_of_observers());
    this->attach(const_cast<Arrangement&>(arrangement));
  }
  Arrangement_index(const Arrangement_index&) = delete;
  Arrangement_index& operator=(const Arrangement_index&) = delete;
  ~Arrangement_index() override {
    const std::lock_guard<std::mutex> guard(lock_of_observers());
    this->detach();
  }

  /// False once the arrangement is destroyed.
  bool is_attached() const { return this->arrangement() != nullptr; }
  const Arrangement& observed() const { return observed_; }

  /// Counts a query. Building costs about as much as so many walks through the whole arrangement.
  bool is_worth_using() {
    constexpr std::size_t walks_before_building = 64;
    return is_fresh_.load(std::memory_order_acquire) || ++stale_queries_ > walks_before_building;
  }

  const Built& fresh() {
    if (!is_fresh_.load(std::memory_order_acquire)) {
      const std::lock_guard<std::mutex> guard(building_);
      if (!is_fresh_) built_.emplace(observed_);
      is_fresh_ = true;
    }
    return built_.value();
  }

private:
  /// An arrangement lists its observers, and threads that share it as const may each attach one.
  static std::mutex& lock_of_observers() {
    static std::mutex lock;
    return lock;
  }

  void note_change() {
    is_fresh_ = false;
    stale_queries_ = 0;
  }

  // Splitting or merging faces also makes or removes an edge.
  void after_assign() override { note_change(); }
  void after_clear() override { note_change(); }
  void after_global_change() override { note_change(); }
  void after_create_vertex(Vertex) override { note_change(); }
  void after_create_edge(Halfedge) override { note_change(); }
  void after_modify_vertex(Vertex) override { note_change(); }
  void after_modify_edge(Halfedge) override { note_change(); }
  void after_split_edge(Halfedge, Halfedge) override { note_change(); }
  void after_merge_edge(Halfedge) override { note_change(); }
  void after_remove_vertex() override { note_change(); }
  void after_remove_edge() override { note_change(); }

  const Arrangement& observed_;
  std::optional<Built> built_;
  std::atomic<bool> is_fresh_ = true;
  std::atomic<std::size_t> stale_queries_ = 0;
  std::mutex building_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_ARRANGEMENT_INDEX_H
