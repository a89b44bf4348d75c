// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_INDICES_H
#define CGAL_MARKLESS_CORE_INTERNAL_INDICES_H

// The 32-bit indices of the flat structures.

#include <CGAL/Markless/core/errors.h>

#include <CGAL/Iterator_range.h>
#include <CGAL/assertions.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <numeric>
#include <string>
#include <vector>

namespace CGAL::Markless::internal {

using Index = std::uint32_t;
inline constexpr Index no_index = std::numeric_limits<Index>::max();

/// One bit is kept free, for the direction of an edge or the kind of a site.
inline Index to_index(std::size_t count, const char* what) {
  if (count >= no_index / 2)
    throw Size_error(std::string("there are too many ") + what + " for 32-bit indices");
  return static_cast<Index>(count);
}

/// Halfedges, and other things that come in pairs, have the numbers 2i and 2i + 1.
constexpr Index twin_of(Index half) { return half ^ 1U; }
constexpr Index even_twin(Index half) { return half & ~1U; }
constexpr Index odd_twin(Index half) { return half | 1U; }

/// An index that overloads can tell from those of other kinds. It converts to its number; by default it is
/// null.
template <class Kind>
class Typed_index {
public:
  constexpr Typed_index() = default;
  constexpr explicit Typed_index(Index index) : index_(index) {}

  constexpr operator Index() const { return index_; }
  constexpr bool is_null() const { return index_ == no_index; }

  friend std::size_t hash_value(Typed_index i) { return i.index_; }

private:
  Index index_ = no_index;
};

using Index_range = Iterator_range<const Index*>;

inline Index_range range_of(const std::vector<Index>& indices) {
  return {indices.data(), indices.data() + indices.size()};
}

inline std::vector<Index> indices_below(std::size_t count) {
  std::vector<Index> indices(count);
  std::iota(indices.begin(), indices.end(), Index{0});
  return indices;
}

template <class T>
std::size_t heap_bytes(const std::vector<T>& values) {
  return values.capacity() * sizeof(T);
}

/// Stores a record in one of the places that `spare` lists, or else at the end. Returns its place.
template <class Record>
Index store_in_spare_place(std::vector<Record>& records, std::vector<Index>& spare, const Record& record,
                           const char* what) {
  if (spare.empty()) {
    const Index place = to_index(records.size(), what);
    records.push_back(record);
    return place;
  }
  const Index place = spare.back();
  CGAL_assertion(place < records.size());
  spare.pop_back();
  records[place] = record;
  return place;
}

/// Many short lists in two arrays. They are written one after another.
struct Index_lists {
  std::vector<Index> starts = {0};
  std::vector<Index> items;

  Index_range operator[](std::size_t list) const {
    CGAL_assertion(list < size() && starts[list + 1] <= items.size());
    return {items.data() + starts[list], items.data() + starts[list + 1]};
  }

  std::size_t size() const { return starts.size() - 1; }

  void append(Index_range more) {
    for (const Index item : more) items.push_back(item);
  }

  /// Makes a list of the items pushed since the last one.
  void close_list() { starts.push_back(to_index(items.size(), "labels")); }

  /// The same, in ascending order and without repeats.
  void close_set() {
    const auto first = items.begin() + starts.back();
    if (items.end() - first > 1) {
      std::sort(first, items.end());
      items.erase(std::unique(first, items.end()), items.end());
    }
    close_list();
  }

  void shrink_to_fit() {
    starts.shrink_to_fit();
    items.shrink_to_fit();
  }

  friend std::size_t heap_bytes(const Index_lists& lists) {
    return heap_bytes(lists.starts) + heap_bytes(lists.items);
  }
};

/// A stable counting sort. `list_all(add)` calls `add(key, item)` for each item, and is itself called twice.
template <class ListAll>
Index_lists group_by_key(std::size_t key_count, const ListAll& list_all) {
  Index_lists lists{std::vector<Index>(key_count + 2), {}};
  std::size_t count = 0;
  list_all([&](std::size_t key, Index) -> void {
    CGAL_assertion(key < key_count);
    ++lists.starts[key + 2];
    ++count;
  });
  lists.items.resize(to_index(count, "labels"));
  std::partial_sum(lists.starts.begin(), lists.starts.end(), lists.starts.begin());
  list_all([&lists](std::size_t key, Index item) -> void { lists.items[lists.starts[key + 1]++] = item; });
  lists.starts.pop_back();
  return lists;
}

}  // namespace CGAL::Markless::internal

template <class Kind>
struct std::hash<CGAL::Markless::internal::Typed_index<Kind>> {
  std::size_t operator()(CGAL::Markless::internal::Typed_index<Kind> i) const { return i; }
};

#endif  // CGAL_MARKLESS_CORE_INTERNAL_INDICES_H
