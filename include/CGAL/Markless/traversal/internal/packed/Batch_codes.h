// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_BATCH_CODES_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_BATCH_CODES_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/subdivision/internal/Packed_chains.h>

#include <algorithm>
#include <array>
#include <cstdint>

namespace CGAL::Markless::internal {

/// The codes (see Perimeter.h) of both ends of the edges in a batch of a packed map with chains.
///
/// Real chains have every length, so a loop over each would end at a branch that cannot be predicted. This
/// takes all edges to end at inner vertices, puts the junctions right afterwards, and tests eight edges at
/// once.
class Batch_codes {
public:
  /// `window` is a Chain_window.
  template <class Window>
  CGAL_MARKLESS_INLINE Batch_codes(const Window& window, Index batch)
      : first_(window.map().first_of_batch(batch)) {
    const packed::Chains& map = window.map();
    const Index size = window.map().size_of_batch(batch), greatest = map.count(packed::points) - 1;
    const packed::Place start = map.place_along(first_);
    const Index firsts = map.firsts_from(first_) & static_cast<Index>((std::uint64_t{1} << size) - 2);
    from_[0] = static_cast<char>(window.code(map.source(start)));
    for (Index i = 0, vertex = map.inner_target(first_, start.chain()); i < size; ++i, ++vertex) {
      vertex -= firsts >> i & 1U;
      to_[i] = from_[i + 1] = static_cast<char>(window.code_of_inner(std::min(vertex, greatest)));
    }
    from_[size] = 0;
    Index link = start.link;
    const auto code_at_end = [&](Index of) -> char {
      return static_cast<char>(window.code(map.target_of_link(of)));
    };
    for (Index rest = firsts; rest != 0; rest &= rest - 1) {
      to_[lowest_bit(rest) - 1] = code_at_end(link);
      link = map.checked(packed::links, link + 2);
      from_[lowest_bit(rest)] = code_at_end(packed::other_link(link));
    }
    if (map.value(packed::chain_first_edge, link / 2 + 1) == first_ + size) to_[size - 1] = code_at_end(link);
  }

  // Each calls `take(edge, source, target)` with some of the edges, and the codes of the halfedge along the
  // chain.

  /// Those that are neither inside nor beyond one side.
  template <class Take>
  CGAL_MARKLESS_INLINE void for_each_in_doubt(const Take& take) const {
    for_each([](Word from, Word to) -> Word { return nonzero(from | to) & ~nonzero(from & to); }, take);
  }

  /// Those that cross the line of the left side.
  template <class Take>
  CGAL_MARKLESS_INLINE void for_each_across_left(const Take& take) const {
    for_each([](Word from, Word to) -> Word { return (from ^ to) & ones; }, take);
  }

private:
  /// Eight codes.
  using Word = std::uint64_t;
  static constexpr Word ones = 0x0101010101010101;

  /// 1 in each byte that is not 0.
  static Word nonzero(Word codes) { return (codes + 15 * ones) >> 4 & ones; }

  /// The lowest bits of the bytes, side by side.
  static Index gathered(Word flags) { return static_cast<Index>(flags * 0x0102040810204080 >> 56); }

  template <class Test, class Take>
  CGAL_MARKLESS_INLINE void for_each(const Test& test, const Take& take) const {
    Index found = 0;
    for (Index i = 0; i < packed::block_size; i += 8)
      found |= gathered(test(packed::load<Word>(&from_[i]), packed::load<Word>(&to_[i]))) << i;
    for (; found != 0; found &= found - 1) {
      const unsigned i = lowest_bit(found);
      take(first_ + i, static_cast<unsigned>(from_[i]), static_cast<unsigned>(to_[i]));
    }
  }

  Index first_;
  std::array<char, packed::block_size + 1> from_{}, to_{};
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_BATCH_CODES_H
