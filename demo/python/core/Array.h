// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_PYTHON_CORE_ARRAY_H
#define MARKLESS_PYTHON_CORE_ARRAY_H

// Arrays on their way from NumPy and back.

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

namespace markless::python {

namespace nb = nanobind;

/// The package hands over only arrays that are contiguous and of the right type.
template <class T>
using Column = nb::ndarray<const T, nb::ndim<1>, nb::c_contig, nb::device::cpu>;
using Coordinates = nb::ndarray<const double, nb::shape<-1, 2>, nb::c_contig, nb::device::cpu>;

/// The library's indices keep their top bit free, so NumPy can read them as signed. This one is then -1.
using Index = std::uint32_t;
inline constexpr Index no_index = ~Index{0};

/// A result that is made without the GIL, and then becomes an array without a copy. An item is a number, or a
/// `std::array` of numbers, which is a row.
template <class Item>
struct Array : std::vector<Item> {
  Array() = default;
  Array(std::vector<Item> items) : std::vector<Item>(std::move(items)) {}
};

template <class Item>
struct Row {
  using Number = Item;
  static constexpr std::size_t dimensions = 1, size = 1;
};
template <class T, std::size_t count>
struct Row<std::array<T, count>> {
  using Number = T;
  static constexpr std::size_t dimensions = 2, size = count;
};

}  // namespace markless::python

template <class Item>
struct nanobind::detail::type_caster<markless::python::Array<Item>> {
  using Row = markless::python::Row<Item>;
  using Number = std::conditional_t<std::is_same_v<typename Row::Number, markless::python::Index>,
                                    std::int32_t, typename Row::Number>;
  NB_TYPE_CASTER(markless::python::Array<Item>, const_name("numpy.ndarray"))

  static handle from_cpp(Value array, rv_policy, cleanup_list*) noexcept {
    Value* kept = nullptr;
    try {
      // NumPy needs an address for an empty array too.
      array.reserve(1);
      kept = new Value(std::move(array));
    } catch (const std::bad_alloc&) {
      return PyErr_NoMemory();
    }
    const capsule owner(kept, [](void* p) noexcept -> void { delete static_cast<Value*>(p); });
    const std::array<std::size_t, 2> shape = {kept->size(), Row::size};
    return ndarray<numpy, Number>(kept->data(), Row::dimensions, shape.data(), owner).cast().release();
  }
};

#endif  // MARKLESS_PYTHON_CORE_ARRAY_H
