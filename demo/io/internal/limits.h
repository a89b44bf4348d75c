// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_LIMITS_H
#define MARKLESS_IO_INTERNAL_LIMITS_H

#include <cstddef>

// doc/formats.md states these limits.
namespace markless::io::internal {

/// Bytes of one input file.
inline constexpr std::size_t max_file_size = std::size_t{1} << 30;
/// Levels of JSON arrays and objects, or of geometry collections. It bounds every recursion over input.
inline constexpr std::size_t max_nesting = 64;
/// Attribute columns of a layer.
inline constexpr std::size_t max_fields = 10'000;
/// Features times fields: a small file whose features share no keys would otherwise fill the memory.
inline constexpr std::size_t max_values = 50'000'000;

/// Vertices that a file may unfold to, by repeating blocks or arcs: so many, and so many more for each byte.
inline constexpr std::size_t free_vertices = 200'000, max_vertices_per_byte = 100;

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_LIMITS_H
