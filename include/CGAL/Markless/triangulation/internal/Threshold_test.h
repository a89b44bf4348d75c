// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_THRESHOLD_TEST_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_THRESHOLD_TEST_H

#include <CGAL/Markless/triangulation/Index_triple.h>
#include <CGAL/Markless/triangulation/internal/Convex_ring.h>
#include <CGAL/Markless/triangulation/internal/Strip_table.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Markless::internal {

/// The runs of consecutive vertices move on round the polygon, so few can meet a given span. This leaves out
/// the others at the two ends of the list.
class Run_index {
public:
  explicit Run_index(const std::vector<Vertex_span>& runs)
      : last_so_far_(runs.size()), first_to_come_(runs.size()) {
    Index last = 0, first = no_index;
    for (std::size_t i = 0, j = runs.size() - 1; i < runs.size(); ++i, --j) {
      last_so_far_[i] = last = runs[i].is_empty() ? last : std::max(last, runs[i].last);
      first_to_come_[j] = first = runs[j].is_empty() ? first : std::min(first, runs[j].first);
    }
  }

  Vertex_span that_may_meet(Vertex_span span) const {
    const Index count = static_cast<Index>(last_so_far_.size());
    const Index end = first_not(0, count, [&](Index i) -> bool { return first_to_come_[i] <= span.last; });
    if (end == 0) return {1, 0};
    return {first_not(0, count, [&](Index i) -> bool { return last_so_far_[i] < span.first; }), end - 1};
  }

private:
  std::vector<Index> last_so_far_;
  std::vector<Index> first_to_come_;
};

/// The function M of Keil and Vassilev: whether a convex polygon has a triangulation within a threshold.
/// O(n^2).
///
/// By Lemma 3 every triangulation has a triangle with a 2-zone part on each side. If one of those is a mere
/// edge, or two make a 2-zone part together, the whole polygon is one strip of the table. Otherwise Lemma 1
/// says that the triangle is no smaller than all its neighbours, so its own area needs no test.
template <class Traits>
class Threshold_test {
public:
  explicit Threshold_test(const Convex_ring<Traits>& ring)
      : ring_(ring),
        n_(ring.size()),
        tables_{Strip_table(n_), Strip_table(n_)},
        far_spans_{ring.far_spans(false), ring.far_spans(true)} {}

  /// The vertex that is farthest from an edge.
  Index farthest(Index edge) const { return far_spans_[0][edge].last; }

  /// `apexes` are as `Strip_table::fill` takes them.
  bool passes(const std::vector<Vertex_span>& apexes) {
    if (std::any_of(apexes.begin(), apexes.end(), [](Vertex_span s) -> bool { return s.is_empty(); }))
      return false;
    tables_[0].fill(apexes);
    for (Index i = 0; i < n_; ++i) {
      cuts_ = {i, i + n_ - 1};
      if (tables_[0].has_part(i, i + n_ - 1)) return true;
    }
    tables_[1].fill(mirrored(apexes));
    return finds_central_triangle(false) || finds_central_triangle(true);
  }

  /// Right after `passes` has returned true.
  Index_triples triangles() const {
    Index_triples result;
    const auto add = [&](Index a, Index b, Index c) -> void {
      result.push_back(ring_.triangle(a % n_, b % n_, c % n_));
    };
    for (std::size_t i = 1; i < cuts_.size(); ++i) tables_[0].for_each_triangle(cuts_[i - 1], cuts_[i], add);
    if (cuts_.size() > 2) add(cuts_[0], cuts_[1], cuts_[2]);
    return result;
  }

private:
  /// Edge e becomes edge n - 2 - e, and what was after it is now before it.
  std::vector<Vertex_span> mirrored(const std::vector<Vertex_span>& apexes) const {
    std::vector<Vertex_span> image(n_);
    for (Index e = 0; e < n_; ++e) {
      const Index other = (2 * n_ - 2 - e) % n_;
      image[other] = {other + n_ + 1 - (apexes[e].last - e), other + n_ + 1 - (apexes[e].first - e)};
    }
    return image;
  }

  /// Step (d), for corners i < j < k < n. The apex j lies in the far span of i, or else in that of k, which
  /// is the same in the mirror image. Within its far span the parts from i end in one run, by Lemma 4.
  bool finds_central_triangle(bool is_mirrored) {
    const Strip_table &rows = tables_[is_mirrored ? 1 : 0], &columns = tables_[is_mirrored ? 0 : 1];
    const std::vector<Vertex_span> runs = far_runs(rows, far_spans_[is_mirrored ? 1 : 0]);
    const auto image = [this](Index v) -> Index { return n_ - 1 - v; };
    const Run_index index(runs);
    Successor_set bases, apexes;
    for (Index k = 4; k < n_; ++k) {
      const Bit_row column = columns.row(image(k));
      apexes.assign({column.words, column.first, (n_ - 1) / 64 + std::size_t{1}});
      const Index greatest = apexes.from(image(k - 2));
      if (greatest >= n_) continue;
      const Vertex_span starts =
          index.that_may_meet({image(std::min(apexes.last(), n_ - 1)), image(greatest)});
      if (starts.is_empty() || starts.first + 4 > k) continue;
      bases.assign(rows.row(k));
      for (Index end = bases.from(std::max(n_ + starts.first, k + 2));
           end <= n_ + std::min(starts.last, k - 4); end = bases.from(end + 1)) {
        const Index i = end - n_;
        const Vertex_span run = {runs[i].first, std::min(runs[i].last, k - 2)};
        if (run.is_empty() || apexes.from(image(run.last)) > image(run.first)) continue;
        const Index j = image(apexes.from(image(run.last)));
        cuts_ = is_mirrored ? std::vector<Index>{image(k), image(j), image(i), image(k) + n_}
                            : std::vector<Index>{i, j, k, i + n_};
        return true;
      }
    }
    return false;
  }

  std::vector<Vertex_span> far_runs(const Strip_table& table, const std::vector<Vertex_span>& spans) const {
    std::vector<Vertex_span> runs;
    Successor_set ends;
    for (Index i = 0; i < n_; ++i) {
      ends.assign(table.row(i));
      const Index first = ends.from(std::max(spans[i].first, i + 2));
      runs.push_back(first > spans[i].last
                         ? Vertex_span{1, 0}
                         : Vertex_span{first, first_not(first, spans[i].last + 1, [&](Index j) -> bool {
                                                return table.has_part(i, j);
                                              }) - 1});
    }
    return runs;
  }

  const Convex_ring<Traits>& ring_;
  Index n_;
  /// Each of the polygon and of its mirror image, whose rows are the columns of the other.
  std::array<Strip_table, 2> tables_;
  std::array<std::vector<Vertex_span>, 2> far_spans_;
  /// The ends of the strips that make up the last triangulation found.
  std::vector<Index> cuts_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_THRESHOLD_TEST_H
