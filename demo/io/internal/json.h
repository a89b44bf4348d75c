// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_JSON_H
#define MARKLESS_IO_INTERNAL_JSON_H

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace markless::io::internal {

/// Parsed JSON as one flat array of nodes in document order. Unlike nlohmann's tree it allocates nothing per
/// coordinate, keeps the order of keys at no cost, and keeps integers of any length.
class Json_document {
public:
  /// An index into the array. A container's children follow it; those of an object alternate key and value.
  using Node = std::uint32_t;
  enum class Kind : std::uint8_t { null, boolean, integer, real, long_integer, string, array, object };

  /// Parses any number of values, with white space or record separators between them. Throws `Input_error`
  /// for bad syntax or nesting over the limit.
  Json_document(std::string_view text, const std::string& source);

  /// The first value is node 0, and each next one is the `end` of the one before, up to `size`.
  Node size() const { return static_cast<Node>(m_entries.size()); }
  /// The node after `node` and all that it contains.
  Node end(Node node) const { return m_entries[node].end; }
  Kind kind(Node node) const { return m_entries[node].kind; }

  /// The value of an integer, or of a Boolean as 0 or 1.
  std::int64_t integer(Node node) const { return m_entries[node].integer; }
  /// The double nearest to a number of any kind; nothing for any other node.
  std::optional<double> number(Node node) const;
  /// A string, or the digits of a long integer; empty for any other node.
  std::string_view text(Node node) const;

  /// The value of an object's member, found by a lower-case key in any letter case, or nothing if `node` is
  /// no object or has no such member. Throws `Content_error` if the key occurs twice.
  std::optional<Node> find(Node node, std::string_view key) const;

  /// The node as compact JSON text.
  std::string dump(Node node) const;

private:
  class Builder;
  struct Entry {
    Kind kind;
    Node end;
    union {
      std::int64_t integer;  // For text, its index in m_texts.
      double real;
    };
  };

  std::vector<Entry> m_entries;
  std::vector<std::string> m_texts;
};

/// `text` as a JSON string, with U+FFFD for bytes that are not UTF-8.
std::string json_string(std::string_view text);
void append_json_string(std::string_view text, std::string& json);

/// Whether `text` is one JSON value.
bool is_json(std::string_view text);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_JSON_H
