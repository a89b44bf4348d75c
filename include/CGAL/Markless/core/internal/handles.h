// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_HANDLES_H
#define CGAL_MARKLESS_CORE_INTERNAL_HANDLES_H

// What the library can do with the handle of an element, be it an index or a pointer.

#include <CGAL/Markless/core/internal/detection.h>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

/// Whether the handle is a number, and so means the same in another process.
template <class Handle>
inline constexpr bool is_numbered =
    std::is_convertible_v<Handle, std::size_t>&& std::is_constructible_v<Handle, std::uint32_t>;

template <class Handle>
using Pointee_of = std::decay_t<decltype(*std::declval<const Handle&>())>;

/// Whether a `Given` stands for a `Handle`. The descriptors of a `Polyhedron_3` are not const, even if it is.
template <class Handle, class Given>
constexpr bool stands_for() {
  if constexpr (is_detected<Pointee_of, Handle> && is_detected<Pointee_of, Given>) {
    if (std::is_same_v<Pointee_of<Handle>, Pointee_of<Given>>) return true;
  }
  return std::is_convertible_v<Given, Handle>;
}

template <class Handle, class Given>
Handle as_handle(const Given& given) {
  if constexpr (std::is_convertible_v<Given, Handle>) {
    return given;
  } else {
    return given == Given() ? Handle() : Handle(const_cast<Pointee_of<Handle>*>(&*given));
  }
}

/// A plain integer is never null.
template <class Handle>
bool is_null(const Handle& handle) {
  return !std::is_integral_v<Handle> && handle == Handle();
}

/// A hash whose high bits are the good ones. It spreads consecutive numbers evenly. Stored positions depend
/// on it, so it must not change.
template <class Handle>
std::uint64_t scatter(const Handle& handle) {
  constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
  if constexpr (std::is_convertible_v<Handle, std::size_t>) {
    return static_cast<std::size_t>(handle) * golden_ratio;
  } else {
    return reinterpret_cast<std::uintptr_t>(&*handle) * golden_ratio;
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_HANDLES_H
