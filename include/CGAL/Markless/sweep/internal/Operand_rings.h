// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_OPERAND_RINGS_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_OPERAND_RINGS_H

#include <CGAL/Markless/core/internal/Boxed_rings.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/core/internal/spatial_order.h>
#include <CGAL/Markless/shape/internal/operands.h>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace CGAL::Markless::internal {

/// The polygons that cover a point, with a bit for each. The lower half is for the first operand. Polygons of
/// one operand may share a bit if their boxes are apart.
using Cover = std::uint64_t;
inline constexpr Index bits_of_operand = 32;
inline constexpr Cover first_operand = (Cover{1} << bits_of_operand) - 1;

/// The rings of the two operands of a Boolean operation, without repeated points.
template <class Kernel>
class Operand_rings : public Boxed_rings<Kernel> {
public:
  /// False if the input is bad, or if too many polygons of one operand overlap.
  template <class First, class Second>
  bool assign(const First& first, const Second& second) {
    this->reserve(stored_size(first) + stored_size(second));
    if (!add_operand(first, 0) || !add_operand(second, bits_of_operand)) return false;
    if (this->ring_count() > Box_group::size) sort_rings();
    if (!this->make_boxes()) return false;
    this->make_ring_boxes();
    return true;
  }

  /// The bit of the polygon to which a ring belongs.
  Cover bit_of(Index ring) const { return Cover{1} << bits_[ring]; }

  /// What covers the start of the ray from the point p; see `Ray_count`. Nothing if the limit is passed.
  std::optional<Cover> cover_beside(Index p, Work_limit& limit) const {
    Cover cover = 0;
    if (!this->for_each_ring_round(p, limit, [&](Index ring) -> void { cover ^= bit_of(ring); }))
      return std::nullopt;
    return cover;
  }

private:
  template <class Operand>
  static std::size_t stored_size(const Operand& operand) {
    std::size_t size = 0;
    for_each_polygon(operand, [&size](const auto& polygon) -> void {
      for_each_ring(polygon, [&size](const auto& ring, bool) -> void { size += ring.size() + 1; });
    });
    return size;
  }

  template <class Operand>
  bool add_operand(const Operand& operand, Index first_bit) {
    const Index first_ring = this->ring_count();
    Index polygon_count = 0;
    bool is_good = true;
    for_each_polygon(operand, [&](const auto& polygon) -> void {
      bool is_bounded = true;
      for_each_ring(polygon, [&](const auto& ring, bool is_outer) -> void {
        is_good = is_good && is_bounded;
        if (is_outer) is_bounded = !ring.is_empty();
        if (ring.is_empty()) return;
        for (const typename Kernel::Point_2& p : ring.container()) {
          is_good &= is_finite<Kernel>(p);
          this->add_unless_repeated(p);
        }
        if (this->close_ring()) bits_.push_back(polygon_count);
      });
      ++polygon_count;
    });
    if (!is_good || (polygon_count > bits_of_operand && !share_bits(first_ring, polygon_count))) return false;
    for (Index ring = first_ring; ring < bits_.size(); ++ring) bits_[ring] += first_bit;
    return true;
  }

  /// Gives each polygon the first bit that no earlier one has whose box it meets.
  CGAL_MARKLESS_NOINLINE bool share_bits(Index first_ring, Index polygon_count) {
    std::vector<Bbox_2> boxes(polygon_count);
    for (Index ring = first_ring; ring < bits_.size(); ++ring) boxes[bits_[ring]] += this->bbox(ring);
    const std::vector<Index> order = spatial_order_of_boxes(boxes);
    const Box_frame frame{this->size() == 0 ? Xy<double>{0, 0} : this->at(0)};
    Box_pyramid<> pyramid;
    pyramid.assign(polygon_count, [&](Index i) -> Float_box { return frame.box(boxes[order[i]]); });
    std::vector<Index> bits(polygon_count);
    Work_limit limit(8 * std::size_t{this->size()} + 1024);
    for (Index i = 1; i < polygon_count; ++i) {
      Cover taken = 0;
      const auto note = [&](Index first, unsigned mask) -> bool {
        if (!limit.spend(1 + count_bits(mask))) return false;
        for (; mask != 0; mask &= mask - 1) taken |= Cover{1} << bits[order[first + lowest_bit(mask)]];
        return true;
      };
      if (!pyramid.for_each_group(pyramid.box(i), 0, i - 1, note) || taken == first_operand) return false;
      bits[order[i]] = lowest_bit(~taken);
    }
    for (Index ring = first_ring; ring < bits_.size(); ++ring) bits_[ring] = bits[bits_[ring]];
    return true;
  }

  CGAL_MARKLESS_NOINLINE void sort_rings() {
    std::vector<Bbox_2> boxes;
    for (Index ring = 0; ring < this->ring_count(); ++ring) boxes.push_back(this->bbox(ring));
    const std::vector<Index> order = spatial_order_of_boxes(boxes), bits(bits_.begin(), bits_.end());
    this->reorder(order);
    for (Index ring = 0; ring < order.size(); ++ring) bits_[ring] = bits[order[ring]];
  }

  Small_vector<Index, 16> bits_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_OPERAND_RINGS_H
