// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_PACKED_WALK_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_PACKED_WALK_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/subdivision/internal/Packed_access.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/Walk_state.h>

#include <optional>
#include <variant>

namespace CGAL::Markless::internal {

/// A walk of a packed map, whose layout is known only at run time. It holds the walk that was compiled for
/// that layout.
template <class Access, class PlainWalk, class ChainedWalk>
class Packed_walk {
public:
  /// `make(model)` returns the walk on a model that knows its layout.
  template <class Make>
  Packed_walk(const Access& access, const Make& make)
      : drawing_(access),
        walk_(access.is_plain() ? Either(std::in_place_index<0>,
                                         Made<PlainWalk, typename Access::Plain, Make>{access, make})
                                : Either(std::in_place_index<1>,
                                         Made<ChainedWalk, typename Access::Chained, Make>{access, make})) {}

  const Drawing<Access>& drawing() const { return drawing_; }

  void start(const std::optional<typename Access::Halfedge>& h) {
    is_plain() ? plain().start(h) : chained().start(h);
  }
  void restore(const Walk_state<Access>& s) { is_plain() ? plain().restore(s) : chained().restore(s); }
  Walk_state<Access> state() const {
    return is_plain() ? std::get<0>(walk_).state() : std::get<1>(walk_).state();
  }
  bool is_done() const { return is_plain() ? std::get<0>(walk_).is_done() : std::get<1>(walk_).is_done(); }

  template <class Sink>
  CGAL_MARKLESS_INLINE void run(Sink& sink) {
    is_plain() ? plain().run(sink) : chained().run(sink);
  }

private:
  using Either = std::variant<PlainWalk, ChainedWalk>;

  /// Turns into a walk where that is stored, which saves a copy of it for each window.
  template <class Walk, class Model, class Make>
  struct Made {
    operator Walk() const { return make(Model(access.subdivision())); }

    const Access& access;
    const Make& make;
  };

  bool is_plain() const { return walk_.index() == 0; }
  PlainWalk& plain() { return std::get<0>(walk_); }
  ChainedWalk& chained() { return std::get<1>(walk_); }

  Drawing<Access> drawing_;
  Either walk_;
};

/// `WalkOn<Access>`; or, on a packed map, the choice between its forms for the two layouts.
template <template <class> class WalkOn, class Access, bool = has_layout<Access>(packed::Layout::either)>
struct By_layout {
  using Walk = WalkOn<Access>;

  template <class Make>
  static Walk walk(const Access& access, const Make& make) {
    return make(access);
  }
};

template <template <class> class WalkOn, class Access>
struct By_layout<WalkOn, Access, true> {
  using Walk = Packed_walk<Access, WalkOn<typename Access::Plain>, WalkOn<typename Access::Chained>>;

  template <class Make>
  static Walk walk(const Access& access, const Make& make) {
    return Walk(access, make);
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_PACKED_WALK_H
