// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_ZONE_RECORDER_H
#define MARKLESS_MAP_INTERNAL_ZONE_RECORDER_H

#include <map/Map.h>
#include <map/internal/visitors.h>

#include <optional>
#include <unordered_set>

namespace markless::map {

/// Passes the elements of zones on to a recorder, and counts the distinct ones.
template <class Source>
class Zone_recorder {
  using Access = ML::Subdivision_access<typename Source::Structure>;

public:
  Zone_recorder(const Source& source, Recorder<Source>& recorder, bool records_returns)
      : source_(source), recorder_(recorder), records_returns_(records_returns) {}

  void visit_vertex(typename Access::Vertex v) {
    if (vertices_.insert(v).second || records_returns_) recorder_.visit_vertex(v);
  }

  void visit_edge(typename Access::Edge e) {
    const typename Access::Halfedge h = source_.halfedge(e);
    halfedges_.insert(Access::opposite(h));
    if (halfedges_.insert(h).second || records_returns_) recorder_.visit_edge(e);
  }

  void visit_face(typename Access::Face f) {
    last_face_ = f;
    if (faces_.insert(f).second || records_returns_) recorder_.enter_face(f, std::nullopt);
  }

  /// Null at first.
  typename Access::Face last_face() const { return last_face_; }
  Counts distinct() const { return {vertices_.size(), halfedges_.size() / 2, faces_.size()}; }

private:
  const Source& source_;
  Recorder<Source>& recorder_;
  bool records_returns_;
  typename Access::Face last_face_{};
  std::unordered_set<typename Access::Vertex> vertices_;
  std::unordered_set<typename Access::Halfedge> halfedges_;
  std::unordered_set<typename Access::Face> faces_;
};

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_ZONE_RECORDER_H
