// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_FACE_LABELS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_FACE_LABELS_H

#include <CGAL/Markless/core/internal/indices.h>

#include <atomic>
#include <cstddef>
#include <functional>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The features that cover each face. For n nested polygons those lists have n^2 / 2 items in all, though the
/// subdivision is linear. So long lists are *deferred*: only their sizes are kept, and they are written out
/// when one of them is first read. Threads can share that.
class Face_labels {
public:
  Face_labels() = default;
  Face_labels(Index_lists lists) : lists_(std::move(lists)) {}
  Face_labels(std::vector<Index> sizes, std::function<Index_lists()> write)
      : deferred_(std::make_shared<Deferred>()) {
    deferred_->sizes = std::move(sizes);
    deferred_->write = std::move(write);
  }

  /// The most items that are worth writing at once, where they follow from so many numbers.
  static std::size_t most_items(std::size_t numbers) { return 8 * numbers + 65536; }

  const Index_lists& lists() const { return deferred_ ? deferred_->lists() : lists_; }
  Index_range operator[](std::size_t face) const { return lists()[face]; }
  Index size_of(std::size_t face) const {
    CGAL_assertion(face < (deferred_ ? deferred_->sizes.size() : lists_.size()));
    return deferred_ ? deferred_->sizes[face] : lists_.starts[face + 1] - lists_.starts[face];
  }

  void shrink_to_fit() { lists_.shrink_to_fit(); }

  friend std::size_t heap_bytes(const Face_labels& labels) {
    const Deferred* const deferred = labels.deferred_.get();
    if (deferred == nullptr) return heap_bytes(labels.lists_);
    return heap_bytes(deferred->sizes) + (deferred->is_written ? heap_bytes(deferred->written) : 0);
  }

private:
  struct Deferred {
    const Index_lists& lists() {
      if (is_written) return written;
      const std::lock_guard<std::mutex> guard(lock);
      if (!is_written) written = write();
      is_written = true;
      return written;
    }

    std::vector<Index> sizes;
    std::function<Index_lists()> write;
    Index_lists written;
    std::atomic<bool> is_written = false;
    std::mutex lock;
  };

  Index_lists lists_ = {{0, 0}, {}};
  std::shared_ptr<Deferred> deferred_;
};

/// The labels of `count` faces, of which each has `size_of(face)`. `append(face, lists)` appends them; it is
/// kept if the lists are deferred, so it must own what it reads.
template <class SizeOf, class Append>
Face_labels derived_labels(std::size_t count, const SizeOf& size_of, Append append) {
  std::vector<Index> sizes(count);
  std::size_t total = 0;
  for (std::size_t face = 0; face < count; ++face) total += sizes[face] = size_of(face);
  auto write = [count, total, append = std::move(append)]() -> Index_lists {
    Index_lists lists;
    lists.items.reserve(to_index(total, "labels"));
    for (std::size_t face = 0; face < count; ++face) {
      append(face, lists);
      lists.close_list();
    }
    return lists;
  };
  if (total <= Face_labels::most_items(2 * count)) return write();
  return {std::move(sizes), std::move(write)};
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_FACE_LABELS_H
