// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_STREAM_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_STREAM_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/packed_format.h>

#include <CGAL/assertions.h>
#include <boost/crc.hpp>
#include <boost/endian/conversion.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

namespace CGAL::Markless::internal {

using Byte_sink = std::function<void(std::string_view)>;

/// Hands little-endian numbers on in large blocks, and keeps their checksum.
class Packed_stream {
public:
  explicit Packed_stream(Byte_sink sink) : sink_(std::move(sink)) {}

  void bytes(std::string_view text) {
    block_.append(text);
    if (block_.size() >= std::size_t{1} << 20) flush();
  }

  void word(Index value) { store(value); }

  template <class Real>
  void real(Real value) {
    packed::Bits_of<Real> bits = 0;
    std::memcpy(&bits, &value, sizeof bits);
    store(bits);
  }

  /// The low bits of `value`, from the lowest up.
  void bits(Index value, unsigned width) {
    pending_ |= (value & ((std::uint64_t{1} << width) - 1)) << pending_bits_;
    pending_bits_ += width;
    if (pending_bits_ < 32) return;
    store(static_cast<Index>(pending_));
    pending_ >>= 32;
    pending_bits_ -= 32;
  }

  /// Ends a run of bits, and fills up with zeros.
  void skip_to(std::uint64_t offset) {
    for (unsigned bit = 0; bit < pending_bits_; bit += 8)
      block_.push_back(static_cast<char>(pending_ >> bit));
    pending_ = pending_bits_ = 0;
    CGAL_assertion(offset >= flushed_ + block_.size());
    block_.append(static_cast<std::size_t>(offset - flushed_ - block_.size()), '\0');
  }

  /// Of all the bytes so far.
  void checksum() {
    flush();
    store(static_cast<std::uint32_t>(crc_.checksum()));
    flush();
  }

private:
  template <class Word>
  void store(Word word) {
    boost::endian::native_to_little_inplace(word);
    bytes({reinterpret_cast<const char*>(&word), sizeof word});
  }

  void flush() {
    crc_.process_bytes(block_.data(), block_.size());
    sink_(block_);
    flushed_ += block_.size();
    block_.clear();
  }

  Byte_sink sink_;
  std::string block_;
  std::uint64_t flushed_ = 0;
  std::uint64_t pending_ = 0;
  unsigned pending_bits_ = 0;
  boost::crc_32_type crc_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_STREAM_H
