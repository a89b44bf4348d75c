// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_TRAVERSAL_POSITION_H
#define CGAL_MARKLESS_TRAVERSAL_TRAVERSAL_POSITION_H

#include <CGAL/Markless/subdivision/subdivision_access.h>
#include <CGAL/Markless/traversal/internal/Walk_state.h>
#include <CGAL/Markless/traversal/internal/token.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace CGAL::Markless {
namespace internal {

/// See `Traversal_position`.
template <class State>
class Position {
public:
  /// The start of any traversal.
  Position() = default;

  /// Whether nothing is left.
  bool is_end() const { return stage_ == Stage::end; }

  /// A line of letters, digits and dots, which another process can turn back into this position. Only for
  /// structures whose handles are numbers.
  std::string token() const {
    const State& s = state_;
    const unsigned flags = static_cast<unsigned>(stage_) | unsigned{s.is_mirrored} << 2 |
                           unsigned{s.is_second_pass} << 3 | unsigned{s.is_at_root} << 4 |
                           unsigned{s.phase} << 5 | unsigned{delivered_} << 13 |
                           unsigned{s.is_in_doubt} << 21;
    return write_token(Fields{flags, signature_, number_of(s.position), number_of(s.root), number_of(s.other),
                              number_of(s.face), number_of(s.vertex), s.scan, s.steps_left});
  }

  /// Throws `Format_error` if the text is no token.
  static Position from_token(std::string_view token) {
    const Fields fields = read_token<field_count>(token);
    const std::uint64_t flags = fields[0];
    Position p;
    p.stage_ = (flags & 2) != 0 ? Stage::end : static_cast<Stage>(flags & 1);
    p.delivered_ = static_cast<unsigned char>(flags >> 13);
    p.signature_ = static_cast<std::uint32_t>(fields[1]);
    State& s = p.state_;
    s.is_mirrored = (flags & 4) != 0;
    s.is_second_pass = (flags & 8) != 0;
    s.is_at_root = (flags & 16) != 0;
    s.is_in_doubt = (flags >> 21 & 1) != 0;
    s.phase = static_cast<unsigned char>(flags >> 5);
    set(s.position, fields[2]);
    set(s.root, fields[3]);
    set(s.other, fields[4]);
    set(s.face, fields[5]);
    set(s.vertex, fields[6]);
    s.scan = static_cast<std::size_t>(fields[7]);
    s.steps_left = static_cast<std::size_t>(fields[8]);
    return p;
  }

private:
  friend struct Positions;

  enum class Stage : unsigned char { start, under_way, end };
  static constexpr std::size_t field_count = 9;
  using Fields = std::array<std::uint64_t, field_count>;

  /// One more than its number, so that a null handle is short.
  template <class Handle>
  static std::uint32_t number_of(const Handle& handle) {
    static_assert(is_numbered<Handle>, "This structure's handles are addresses, which no token can hold.");
    const std::size_t number = handle;
    return static_cast<std::uint32_t>(number + 1);
  }

  template <class Handle>
  static void set(Handle& handle, std::uint64_t field) {
    static_assert(is_numbered<Handle>, "This structure's handles are addresses, which no token can hold.");
    handle = Handle(static_cast<std::uint32_t>(field - 1));
  }

  State state_;
  /// Of the structure, the options and what was asked for.
  std::uint32_t signature_ = 0;
  Stage stage_ = Stage::start;
  /// A step can report several things. So many of those of the next step have been reported already.
  unsigned char delivered_ = 0;
};

/// Takes positions from walks and gives them back. `purpose` stands for the options and the sink.
struct Positions {
  template <class State>
  static Position<State> end() {
    Position<State> p;
    p.stage_ = Position<State>::Stage::end;
    return p;
  }

  template <class Access, class State>
  static Position<State> at(const Access& drawing, const State& state, Fingerprint purpose,
                            unsigned delivered = 0) {
    Position<State> p;
    p.state_ = state;
    p.signature_ = signature(drawing, state, purpose);
    p.stage_ = Position<State>::Stage::under_way;
    p.delivered_ = static_cast<unsigned char>(delivered);
    return p;
  }

  template <class State>
  static bool is_start(const Position<State>& p) {
    return p.stage_ == Position<State>::Stage::start;
  }

  template <class State>
  static unsigned delivered(const Position<State>& p) {
    return p.delivered_;
  }

  template <class Walk, class State>
  static void restore(Walk& walk, const Position<State>& p, Fingerprint purpose) {
    require_fit(p.signature_ == signature(walk.drawing(), p.state_, purpose));
    walk.restore(p.state_);
  }

private:
  /// The size of the structure, and the links of one halfedge, tell most other structures apart.
  template <class Access, class State>
  static std::uint32_t signature(const Access& drawing, [[maybe_unused]] const State& state,
                                 Fingerprint print) {
    print.add(drawing.halfedge_count);
    if constexpr (has_numbered_handles<Access>) {
      if (state.position != typename Access::Halfedge() && drawing.has_halfedge(state.position))
        print.add(drawing.next(state.position)).add(drawing.target(state.position));
    }
    return print.value();
  }
};

}  // namespace internal

/// Where a traversal stands: a small value that owns nothing. See doc/resuming.md.
///
/// A position comes from an iterator's `position_after()`, or from `traverse` with a `Limit`. Pass it as an
/// option to the same call, and that call goes on from there. With another structure or other options, the
/// call throws `Invalid_input_error`, as far as a fingerprint can tell. A position is valid until the
/// structure changes. A default-constructed position is the start. Its members are:
///
/// - `is_end()`, which returns whether nothing is left;
/// - `token()`, which returns a line of letters, digits and dots, for structures whose handles are numbers;
/// - the static `from_token(text)`, which turns a token back into its position in any process, and throws
///   `Format_error` if the text is no token.
template <class Structure, class NamedParameters = parameters::Default_named_parameters>
using Traversal_position =
    internal::Position<internal::Walk_state<Subdivision_access<Structure, NamedParameters>>>;

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRAVERSAL_TRAVERSAL_POSITION_H
