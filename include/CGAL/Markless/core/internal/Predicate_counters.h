// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_PREDICATE_COUNTERS_H
#define CGAL_MARKLESS_CORE_INTERNAL_PREDICATE_COUNTERS_H

#include <CGAL/Markless/core/Predicate_counts.h>
#include <CGAL/Markless/core/internal/Degree.h>
#include <CGAL/Markless/core/internal/Sized_number.h>

#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <map>
#include <mutex>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// An observer (see predicate_hooks.h). Many predicates are static functions, so the counters belong to a
/// type, and not to an object.
template <class Tag>
class Predicate_counters {
public:
  template <class Polynomial, std::size_t arity>
  static void note(Stage stage) {
    counter<Polynomial, arity>().settled[static_cast<std::size_t>(stage)].fetch_add(
        1, std::memory_order_relaxed);
  }

  template <class Polynomial, class... Numbers>
  static Sign exact_sign(const Xy<Numbers>&... points) {
    const auto [value, bits] = Polynomial::of(
        Xy<Sized_number<Numbers>>{Sized_number<Numbers>(points.x), Sized_number<Numbers>(points.y)}...);
    note<Polynomial, sizeof...(points)>(Stage::exact);
    std::atomic<std::uint64_t>& most = counter<Polynomial, sizeof...(points)>().most_bits;
    for (std::uint64_t seen = most; seen < bits;) most.compare_exchange_weak(seen, bits);
    return CGAL::sign(value);
  }

  static std::vector<Predicate_counts> read() {
    const std::lock_guard<std::mutex> guard(table().lock);
    std::vector<Predicate_counts> rows;
    for (const auto& [key, c] : table().counters) {
      rows.push_back(
          {key.second, key.first, c.settled[0], c.settled[1], c.settled[2], c.most_bits, c.settled[3]});
      if (rows.back().calls() == 0) rows.pop_back();
    }
    return rows;
  }

  static void reset() {
    const std::lock_guard<std::mutex> guard(table().lock);
    for (auto& [key, c] : table().counters)
      c.settled[0] = c.settled[1] = c.settled[2] = c.settled[3] = c.most_bits = 0;
  }

private:
  struct Counter {
    std::array<std::atomic<std::uint64_t>, 4> settled{};
    std::atomic<std::uint64_t> most_bits{0};
  };

  struct Table {
    std::mutex lock;
    /// By degree and name.
    std::map<std::pair<int, std::string>, Counter> counters;
  };

  static Table& table() {
    static Table all;
    return all;
  }

  static Counter& enter(int degree, const char* name) {
    const std::lock_guard<std::mutex> guard(table().lock);
    return table().counters[{degree, name}];
  }

  template <class Polynomial, std::size_t arity>
  static Counter& counter() {
    static Counter& own = enter(degree_of<Polynomial, arity>(), Polynomial::name);
    return own;
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_PREDICATE_COUNTERS_H
