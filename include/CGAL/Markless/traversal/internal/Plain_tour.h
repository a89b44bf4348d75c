// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PLAIN_TOUR_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PLAIN_TOUR_H

#include <CGAL/Markless/traversal/internal/Tour.h>

#include <type_traits>

namespace CGAL::Markless::internal {

/// The tour as the papers print it, which the policy `Plain_tour` asks for. Every tuned walk gives its order.
template <class Scope>
class Printed_tour : public Tour<Scope> {
  using Halfedge = typename Scope::Halfedge;

public:
  using Tour<Scope>::Tour;

  /// The least halfedge of each boundary cycle is its entry, unless the cycle is a root.
  bool is_entry(const Halfedge& h) {
    const auto& order = this->scope().rule();
    return order.is_forward(h) && h == order.least_of_cycle(h) && !order.is_root(h);
  }

  /// Goes on until it is back at the root, or must pause: for a full sink, or for the holes of a face.
  template <class Sink>
  Halt run(Sink& sink, No_stop = {}) {
    const Drawing<typename Scope::Access>& d = this->drawing();
    Halfedge h = this->position();
    Halt pause = Halt::none;
    do {
      this->steps().spend();
      this->report(sink, this->cursor(), this->scope().rule().is_forward(h));
      if (is_entry(h)) {  // Up to the parent.
        if constexpr (Sink::wants_leaving) this->leave_face(sink, h);
        h = d.opposite(h);
      } else if (is_entry(d.opposite(h))) {  // Down to a child.
        h = d.opposite(h);
        pause = this->enter_cycle(sink, h, this->cursor());
      }
      h = d.next(h);
      this->move_to(h);
      if (pause != Halt::none) return pause;
      if (this->scope().starts_root_cycle(this->cursor())) return Halt::root_cycle_is_done;
    } while (!sink.is_full());
    return Halt::sink_is_full;
  }
};

template <class Scope>
using Tour_for = std::conditional_t<Scope::is_plain, Printed_tour<Scope>, Tour<Scope>>;

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_PLAIN_TOUR_H
