// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_PYTHON_CORE_MAP_H
#define MARKLESS_PYTHON_CORE_MAP_H

#include <python/core/Table.h>

#include <CGAL/Markless/subdivision/Packed_subdivision_2.h>

#include <memory>
#include <string>

namespace markless::python {

using Packed = ML::Packed_subdivision_2<Kernel>;

/// What a `markless.Subdivision` holds. It is always packed, so its elements keep their numbers when it is
/// saved.
struct Map {
  Packed packed;
  /// Null if the map was opened from a file.
  std::shared_ptr<const std::string> bytes;

  Packed::Face face(std::size_t number) const {
    if (number >= packed.number_of_faces())
      throw ML::Invalid_input_error("there is no face " + std::to_string(number));
    return Packed::Face(static_cast<Index>(number));
  }
};

}  // namespace markless::python

#endif  // MARKLESS_PYTHON_CORE_MAP_H
