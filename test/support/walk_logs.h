// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_WALK_LOGS_H
#define MARKLESS_TEST_SUPPORT_WALK_LOGS_H

// Everything that a visitor sees, as plain numbers, and the checks on walks that are cut into pieces.

#include "walk_checks.h"

#include <string>
#include <thread>
#include <tuple>

namespace markless::test {

enum Kind { a_vertex, an_edge, a_face, a_halfedge, a_component, a_boundary, a_leaving };
using Event = std::pair<Kind, Key>;
using Events = std::vector<Event>;

template <class Handle>
Key edge_key(const Handle& e) {
  return key(e);
}
template <class Triangulation>
Key edge_key(const CGAL::internal::TDS2_edge_descriptor<Triangulation>& e) {
  return unordered_key(e.first->vertex(Triangulation::cw(e.second)),
                       e.first->vertex(Triangulation::ccw(e.second)));
}

/// The same for both halfedges of an edge.
template <class Access>
Key edge_key(const Access& access, const typename Access::Edge& e) {
  if constexpr (std::is_same_v<typename Access::Edge, typename Access::Halfedge> && Access::has_holes) {
    return unordered_key(e, access.opposite(e));
  } else {
    return edge_key(e);
  }
}

template <class Access>
struct Log {
  void visit_vertex(typename Access::Vertex v) { events.emplace_back(a_vertex, key(v)); }
  void visit_edge(typename Access::Edge e) { events.emplace_back(an_edge, edge_key(*access, e)); }
  void visit_face(typename Access::Face f) { events.emplace_back(a_face, key(f)); }
  void visit_halfedge(typename Access::Halfedge h) { events.emplace_back(a_halfedge, key(h)); }
  void visit_component(typename Access::Vertex v) { events.emplace_back(a_component, key(v)); }
  void visit_boundary(typename Access::Halfedge h) { events.emplace_back(a_boundary, key(h)); }

  Log split() const { return {access}; }
  void join(const Log& other) { events.insert(events.end(), other.events.begin(), other.events.end()); }

  const Access* access;
  Events events = {};
};

template <class Access>
struct Nesting_log : Log<Access> {
  void leave_face(typename Access::Face f, std::optional<typename Access::Halfedge>) {
    this->events.emplace_back(a_leaving, key(f));
  }
};

inline std::vector<Key> keys_of(const Events& events, Kind kind) {
  std::vector<Key> result;
  for (const Event& event : events) {
    if (event.first == kind) result.push_back(event.second);
  }
  return result;
}

inline Events sorted(Events events) {
  std::sort(events.begin(), events.end());
  return events;
}

template <class Structure, class... Options>
Events log_of(const Structure& structure, const Options&... options) {
  const auto access = ML::subdivision_access(structure);
  Log<ML::Subdivision_access<Structure>> log{&access};
  ML::traverse(structure, log, options...);
  return log.events;
}

template <class Structure>
ML::Traversal_position<Structure> stored(const ML::Traversal_position<Structure>& position) {
  if constexpr (ML::internal::has_numbered_handles<ML::Subdivision_access<Structure>>) {
    return ML::Traversal_position<Structure>::from_token(position.token());
  } else {
    return position;
  }
}

/// Pages of a few elements add up to the walk in one go, event for event, and all but the last are full.
template <template <class> class Visitor = Nesting_log, class Structure, class... Options>
void check_resuming(const Structure& structure, std::size_t page, const Options&... options) {
  const auto access = ML::subdivision_access(structure);
  Visitor<ML::Subdivision_access<Structure>> whole, paged;
  whole.access = paged.access = &access;
  ML::Traversal_position<Structure> position;
  ASSERT_TRUE(ML::traverse(structure, whole, position, ML::Limit(~std::size_t{0}), options...).is_end());
  for (std::size_t pages = 0; !position.is_end(); ++pages) {
    ASSERT_LE(pages, whole.events.size());
    const std::size_t before = paged.events.size();
    position = stored<Structure>(ML::traverse(structure, paged, position, ML::Limit(page), options...));
    const std::size_t elements =
        std::count_if(paged.events.begin() + before, paged.events.end(),
                      [](const Event& e) { return e.first <= a_face || e.first == a_boundary; });
    ASSERT_TRUE(position.is_end() ? elements <= page && (elements > 0 || pages == 0) : elements == page)
        << elements;
  }
  EXPECT_EQ(paged.events, whole.events);
}

/// A range that is given up after every element, and taken up again.
template <class Structure, class... Options>
void check_resumed_faces(const Structure& structure, const Options&... options) {
  const ML::Traversal_position<Structure> start;
  const std::vector<Key> whole = keys(ML::traverse_faces(structure, start, options...));
  std::vector<Key> faces;
  for (auto position = start; !position.is_end() && faces.size() <= whole.size();) {
    const auto face = ML::traverse_faces(structure, position, options...).begin();
    if (face != decltype(face)()) faces.push_back(key(*face));
    position = stored<Structure>(face.position_after());
  }
  EXPECT_EQ(faces, whole);
  EXPECT_EQ(whole, keys_of(log_of(structure, options...), a_face));
}

template <class Structure, class... Options>
void check_parts(const Structure& structure, std::uint32_t count, const Options&... options) {
  Events together;
  for (std::uint32_t index = 0; index < count; ++index) {
    const Events part = log_of(structure, ML::Part(index, count), options...);
    together.insert(together.end(), part.begin(), part.end());
  }
  EXPECT_EQ(sorted(together), sorted(log_of(structure, options...)));
}

/// On plain threads, because TSan cannot see how oneTBB's library hands out its work.
template <class Structure, class Visitor, class... Options>
void walk_on_threads(const Structure& structure, Visitor& visitor, std::size_t count,
                     const Options&... options) {
  const auto on_all_threads = [count](const auto& work) {
    std::vector<std::thread> threads;
    threads.reserve(count);
    for (std::size_t i = 0; i < count; ++i) threads.emplace_back(work);
    for (std::thread& thread : threads) thread.join();
  };
  ML::internal::walk_together(structure, visitor, count, on_all_threads, options...);
}

template <class Structure, class... Options>
Events log_of_threads(const Structure& structure, std::size_t count, const Options&... options) {
  const auto access = ML::subdivision_access(structure);
  Log<ML::Subdivision_access<Structure>> log{&access};
  walk_on_threads(structure, log, count, options...);
  return sorted(log.events);
}

template <class Structure>
void check_threads(const Structure& structure) {
  const Events shared = log_of_threads(structure, 3);
  EXPECT_EQ(shared, sorted(log_of(structure)));
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_WALK_LOGS_H
