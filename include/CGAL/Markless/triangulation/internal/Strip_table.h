// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_STRIP_TABLE_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_STRIP_TABLE_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>

#include <CGAL/Markless/core/internal/memory.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace CGAL::Markless::internal {

// Here the vertices of a convex polygon are numbered twice round, so that every arc is a range. Edge e runs
// from vertex e to vertex e + 1.

/// A range of vertices with both its ends. It is empty if `first > last`.
struct Vertex_span {
  Index first;
  Index last;

  bool is_empty() const { return first > last; }
  bool contains(Index v) const { return first <= v && v <= last; }
};

using Word = std::uint64_t;

/// The words of a row from `first` to before `end`. It is indexed from word 0, and has no bits elsewhere.
struct Bit_row {
  const Word* words;
  std::size_t first;
  std::size_t end;
};

/// Step (b) of Keil and Vassilev: which parts of the polygon can be triangulated within a threshold by
/// cutting off, again and again, one of the two triangles at the base that have a boundary edge. By their
/// Lemma 2, a 2-zone part that can be triangulated at all can be so.
///
/// A row holds the ends j of the parts that start at one vertex i. It follows from the next row by a mask and
/// an addition, so the table takes O(n^2 / 64) time.
class Strip_table {
public:
  explicit Strip_table(Index n) : n_(n), width_(n / 64 + 2) {
    reserve_large(rows_, n * width_);
    rows_.resize(n * width_);
  }

  static double bytes_for(Index n) { return 0.125 * n * n; }

  /// `apexes[e]` are the vertices that make a large enough triangle with edge e, from e + 2 to e + n - 1.
  /// None is empty.
  void fill(const std::vector<Vertex_span>& apexes) {
    apexes_ = apexes;
    list_changes();
    std::vector<Word> row(2 * width_), steps(2 * width_);
    for (Index i = 2 * n_ - 1; i-- > 0;) {
      for (Index change = first_change_[i]; change != no_index; change = changes_[change].next)
        steps[changes_[change].bit / 64] ^= Word{1} << changes_[change].bit % 64;
      advance(i, steps, row);
      if (i < n_) std::copy_n(&row[i / 64], end_word(i) - i / 64, &rows_[i * width_]);
    }
  }

  /// For i < n.
  Bit_row row(Index i) const { return {&rows_[origin(i)], i / 64, end_word(i)}; }

  /// For i < j < i + n.
  bool has_part(Index i, Index j) const {
    const Index shift = i < n_ ? 0 : n_;
    return (rows_[origin(i - shift) + (j - shift) / 64] >> (j - shift) % 64 & 1) != 0;
  }

  /// Calls `take` with the corners of each triangle of a part that the table has.
  template <class Take>
  void for_each_triangle(Index i, Index j, const Take& take) const {
    while (j - i > 1) {
      if (apexes_of(i).contains(j) && has_part(i + 1, j)) {
        take(i, i + 1, j);
        ++i;
      } else {
        take(i, j - 1, j);
        --j;
      }
    }
  }

private:
  /// When the start of the part comes down to some vertex, a step across an edge becomes possible or ceases
  /// to be.
  struct Change {
    Index bit;
    Index next;
  };

  Vertex_span apexes_of(Index e) const {
    return e < n_ ? apexes_[e] : Vertex_span{apexes_[e - n_].first + n_, apexes_[e - n_].last + n_};
  }

  /// A row is stored from the word of its own vertex on.
  std::size_t origin(Index i) const { return i * width_ - i / 64; }
  std::size_t end_word(Index i) const { return std::min(i + n_, 2 * n_) / 64 + std::size_t{1}; }

  void list_changes() {
    first_change_.assign(2 * std::size_t{n_}, no_index);
    changes_.clear();
    for (Index e = 0; e + 1 < 2 * n_; ++e) {
      const Vertex_span span = apexes_of(e);

      for (const Index start : {span.last, span.first - 1}) {
        if (start < n_) continue;
        changes_.push_back({e + 1, first_change_[start - n_]});
        first_change_[start - n_] = static_cast<Index>(changes_.size() - 1);
      }
    }
  }

  /// Bit j of `steps` says that the triangle (i, j - 1, j) is large enough. Adding to a run of such bits
  /// carries a part that reaches its start on to its end.
  CGAL_MARKLESS_INLINE void advance(Index i, const std::vector<Word>& steps, std::vector<Word>& row) const {
    const Vertex_span apexes = apexes_of(i);
    const std::size_t first = i / 64, end = end_word(i);
    for (std::size_t w = first; w < end && w <= apexes.first / 64; ++w)
      row[w] &= w == apexes.first / 64 ? ~Word{0} << apexes.first % 64 : 0;
    for (std::size_t w = apexes.last / 64; w < end; ++w)
      row[w] &= w == apexes.last / 64 ? ~Word{0} >> (63 - apexes.last % 64) : 0;
    row[(i + 1) / 64] |= Word{1} << (i + 1) % 64;
    Word carry = 0;
    for (std::size_t w = first; w < end; ++w) {
      const Word starts = (row[w] << 1 | carry) & steps[w];
      row[w] |= (((steps[w] + starts) ^ steps[w]) | starts) & steps[w];
      carry = row[w] >> 63;
    }
  }

  Index n_;
  std::size_t width_;
  std::vector<Word> rows_;
  std::vector<Vertex_span> apexes_;
  std::vector<Index> first_change_;
  std::vector<Change> changes_;
};

/// The least member of a row from a given place on, in constant time. It stands in for the paper's van Emde
/// Boas queues: a row does not change while it is searched, so a table of the next word that is not empty
/// will do.
class Successor_set {
public:
  void assign(const Bit_row& row) {
    row_ = row;
    next_word_.resize(std::max(next_word_.size(), row.end + 1));
    Index next = next_word_[row.end] = no_index;
    for (std::size_t w = row.end; w-- > row.first;)
      next_word_[w] = next = row.words[w] != 0 ? static_cast<Index>(w) : next;
  }

  /// `no_index` if there is none. The place is within the words of the row.
  CGAL_MARKLESS_INLINE Index from(Index place) const {
    if (const Word rest = row_.words[place / 64] >> place % 64; rest != 0) return place + lowest_bit(rest);
    const Index w = next_word_[place / 64 + 1];
    return w == no_index ? no_index : 64 * w + lowest_bit(row_.words[w]);
  }

  /// No member is greater.
  Index last() const {
    std::size_t end = row_.end;
    while (end > row_.first + 1 && row_.words[end - 1] == 0) --end;
    return static_cast<Index>(64 * end - 1);
  }

private:
  Bit_row row_{};
  std::vector<Index> next_word_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_STRIP_TABLE_H
