// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_WORKERS_H
#define CGAL_MARKLESS_CORE_INTERNAL_WORKERS_H

#include <CGAL/Markless/core/divide_and_conquer.h>
#include <CGAL/Markless/core/internal/spans.h>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// A concurrency tag as a value, so that a large algorithm is compiled once for both tags.
class Workers {
public:
  using Task = std::function<void()>;

  Workers() = default;

  template <class ConcurrencyTag>
  explicit Workers(ConcurrencyTag) {
    if constexpr (!std::is_same_v<ConcurrencyTag, Sequential_tag>)
      fork_ = &Fork<ConcurrencyTag>::template run<Task, Task>;
  }

  void run_both(const Task& first, const Task& second) const {
    if (fork_ != nullptr) return fork_(first, second);
    first();
    second();
  }

  /// Calls `work` with spans that cover the given one. A span of up to `grain` places is not divided.
  void for_each_span(Span span, std::size_t grain, const std::function<void(Span)>& work) const {
    if (fork_ == nullptr || span.size() <= grain) return work(span);
    const std::pair<Span, Span> halves = Span_algorithm::divide(span);
    fork_([&]() -> void { for_each_span(halves.first, grain, work); },
          [&]() -> void { for_each_span(halves.second, grain, work); });
  }

  /// The table to which `fill(span, table)` adds the rows of the places below `count`, in their order. Tables
  /// are vectors, or are joined by their member `append`.
  template <class Table, class Fill>
  Table filled(std::size_t count, const Fill& fill) const {
    // Enough pieces to keep the threads busy if some rows take longer than others.
    std::vector<Table> pieces(fork_ == nullptr ? 1 : std::clamp<std::size_t>(count, 1, 256));
    for_each_span({0, pieces.size()}, 1, [&](Span span) -> void {
      for (std::size_t i = span.first; i < span.last; ++i)
        fill(Span{count * i / pieces.size(), count * (i + 1) / pieces.size()}, pieces[i]);
    });
    for (std::size_t i = 1; i < pieces.size(); ++i) append(pieces.front(), std::exchange(pieces[i], Table()));
    return std::move(pieces.front());
  }

private:
  template <class Table>
  static void append(Table& table, const Table& more) {
    table.append(more);
  }
  template <class Row>
  static void append(std::vector<Row>& rows, const std::vector<Row>& more) {
    rows.insert(rows.end(), more.begin(), more.end());
  }

  void (*fork_)(const Task&, const Task&) = nullptr;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_WORKERS_H
