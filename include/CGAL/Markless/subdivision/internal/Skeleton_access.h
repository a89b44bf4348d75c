// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_SKELETON_ACCESS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_SKELETON_ACCESS_H

#include <CGAL/Markless/subdivision/access_bases.h>
#include <CGAL/Markless/subdivision/internal/Habitat.h>

#include <CGAL/iterator.h>

#include <cstddef>
#include <utility>

namespace CGAL {
template <class Traits, class Items, class Allocator>
class Straight_skeleton_2;
}  // namespace CGAL

namespace CGAL::Markless::internal {

template <class Traits, class Items, class Allocator>
void accept_skeleton(const Straight_skeleton_2<Traits, Items, Allocator>*);
template <class T>
using Skeleton_probe = decltype(accept_skeleton(std::declval<const T*>()));

/// The SubdivisionAccess model for `Straight_skeleton_2`. Its nodes are rounded, and may coincide or change
/// places, so it is walked as a surface.
template <class Skeleton>
class Skeleton_access
    : public Straight_edge_access_base<Skeleton_access<Skeleton>, typename Skeleton::Traits> {
public:
  using Vertex = typename Skeleton::Vertex_const_handle;
  using Halfedge = typename Skeleton::Halfedge_const_handle;
  using Edge = Halfedge;
  using Face = typename Skeleton::Face_const_handle;
  using Vertex_iterator = Prevent_deref<typename Skeleton::Vertex_const_iterator>;

  static constexpr Habitat habitat = Habitat::surface;

  explicit Skeleton_access(const Skeleton& skeleton) : skeleton_(&skeleton) {}

  static Halfedge next(Halfedge h) { return h->next(); }
  static Halfedge prev(Halfedge h) { return h->prev(); }
  static Halfedge opposite(Halfedge h) { return h->opposite(); }
  static Vertex source(Halfedge h) { return h->opposite()->vertex(); }
  static Vertex target(Halfedge h) { return h->vertex(); }
  static Edge edge(Halfedge h) { return h; }
  static Face face(Halfedge h) { return h->face(); }
  static Halfedge halfedge(Vertex v) { return v->halfedge(); }
  static Halfedge face_halfedge(Face f) { return f->halfedge(); }
  static bool is_real_face(Face f) { return f != Face(); }
  static const typename Skeleton::Traits::Point_2& point(Vertex v) { return v->point(); }

  Vertex_iterator vertices_begin() const { return skeleton_->vertices_begin(); }
  Vertex_iterator vertices_end() const { return skeleton_->vertices_end(); }
  static bool is_isolated(Vertex v) { return v->halfedge() == Halfedge(); }
  std::size_t number_of_halfedges() const { return skeleton_->size_of_halfedges(); }

private:
  const Skeleton* skeleton_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_SKELETON_ACCESS_H
