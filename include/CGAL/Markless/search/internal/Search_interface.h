// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_SEARCH_INTERFACE_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_SEARCH_INTERFACE_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/search/Canonical_subset.h>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

/// What a search hands its results to. Both ways return false to stop it.
template <class Take>
struct Subset_sink {
  /// Nothing, by default.
  static void visit_node() {}
  CGAL_MARKLESS_INLINE bool take(const Index* first, const Index* last) const {
    return first == last || take_subset(first, last);
  }
  /// Bit i of the mask stands for `first[i]`.
  CGAL_MARKLESS_INLINE bool take_some(const Index* first, std::uint64_t mask) const {
    for (; mask != 0; mask &= mask - 1) {
      if (const Index* const one = first + lowest_bit(mask); !take_subset(one, one + 1)) return false;
    }
    return true;
  }
  const Take& take_subset;
};

struct Counting_sink {
  void visit_node() { ++nodes; }
  bool take(const Index* first, const Index* last) {
    count += static_cast<std::size_t>(last - first);
    return true;
  }
  bool take_some(const Index*, std::uint64_t mask) {
    count += count_bits(mask);
    return true;
  }
  std::size_t count = 0, nodes = 0;
};

/// False for a number that would be cut short, such as 2.5 in a tree of integers.
template <class From, class To>
constexpr bool is_kept_whole() {
  if constexpr (std::is_arithmetic_v<From> && std::is_arithmetic_v<To>)
    return std::is_same_v<std::common_type_t<From, To>, To>;
  return true;
}

template <class From, class To>
inline constexpr bool is_fit_query = is_kept_whole<From, To>();
template <class A, class B, class To>
inline constexpr bool is_fit_query<std::pair<A, B>, std::pair<To, To>> =
    is_kept_whole<A, To>() && is_kept_whole<B, To>();

/// The queries of every search tree. See doc/search.md.
///
/// They give indices of the input, each once and in no particular order. With coordinates of doubles they
/// allocate nothing. Threads can share a tree. A query that is not finite throws. `Tree` has `bool
/// search(query, sink)`.
template <class Tree, class UsualQuery>
class Search_interface {
public:
  /// Calls `report` with each index. If that returns false, so does this, at once.
  template <class Query = UsualQuery, class Report>
  bool for_each(const Query& query, Report&& report) const {
    return for_each_subset(query, [&report](const Index* first, const Index* last) -> bool {
      for (; first != last; ++first) {
        if constexpr (std::is_void_v<std::invoke_result_t<Report&, Index>>) {
          report(*first);
        } else if (!report(*first)) {
          return false;
        }
      }
      return true;
    });
  }

  template <class Query = UsualQuery, class OutputIterator>
  OutputIterator report(const Query& query, OutputIterator out) const {
    for_each(query, [&out](Index index) -> void { *out++ = index; });
    return out;
  }

  /// Writes the result as `Canonical_subset`s, which are disjoint and not empty.
  template <class Query = UsualQuery, class OutputIterator>
  OutputIterator select(const Query& query, OutputIterator out) const {
    for_each_subset(query, [&out](const Index* first, const Index* last) -> bool {
      *out++ = Canonical_subset(first, last);
      return true;
    });
    return out;
  }

  template <class Query = UsualQuery>
  std::optional<std::uint32_t> any(const Query& query) const {
    std::optional<std::uint32_t> found;
    for_each(query, [&found](Index index) -> bool { return !(found = index); });
    return found;
  }

  /// It adds up the sizes of the canonical subsets.
  template <class Query = UsualQuery>
  std::size_t count(const Query& query) const {
    return counted(query).count;
  }

  /// The cost of `count`.
  template <class Query = UsualQuery>
  std::size_t visited_nodes(const Query& query) const {
    return counted(query).nodes;
  }

private:
  template <class Query, class Take>
  bool for_each_subset(const Query& query, const Take& take) const {
    Subset_sink<Take> sink{take};
    return ask(query, sink);
  }

  template <class Query>
  Counting_sink counted(const Query& query) const {
    Counting_sink sink;
    ask(query, sink);
    return sink;
  }

  template <class Query, class Sink>
  bool ask(const Query& query, Sink& sink) const {
    static_assert(is_fit_query<Query, UsualQuery>, "The type of the tree cannot hold this query.");
    return static_cast<const Tree&>(*this).search(query, sink);
  }
};

/// Bit i says whether `holds(i)`, for up to 64 places.
template <class Holds>
CGAL_MARKLESS_INLINE std::uint64_t mask_of(std::size_t count, const Holds& holds) {
  std::uint64_t mask = 0;
  for (std::size_t i = count; i-- > 0;) mask = 2 * mask + static_cast<std::uint64_t>(holds(i));
  return mask;
}

template <class Value>
bool is_finite_value([[maybe_unused]] const Value& value) {
  if constexpr (std::is_floating_point_v<Value>) return std::isfinite(value);
  return true;
}

template <class... Values>
void require_finite_query(const Values&... values) {
  if (!(is_finite_value(values) && ...)) throw Non_finite_error("the query is not finite");
}

/// `kind` names what the values belong to.
template <class... Values>
void require_finite_item(const char* kind, std::size_t index, const Values&... values) {
  if (!(is_finite_value(values) && ...))
    throw Non_finite_error(kind + (' ' + std::to_string(index)) + " is not finite", {index});
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_SEARCH_INTERFACE_H
