// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_CONCATENABLE_QUEUE_H
#define CGAL_MARKLESS_CORE_CONCATENABLE_QUEUE_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/assertions.h>

#include <boost/iterator/iterator_facade.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iterator>
#include <tuple>
#include <utility>

namespace CGAL::Markless {

/// An ordered set that can also be split and joined. Splitting, joining, insertion, erasure and search each
/// take O(log n) time.
///
/// It is an AVL tree with the values in its leaves, which are linked from left to right. A branch stands for
/// the gap between two neighbouring leaves, and points to the left one. No operation copies or moves a value
/// once it is in, so iterators stay valid until their value is erased. If a comparison or an allocation
/// throws, nothing has changed.
///
/// \tparam Value a movable type
/// \tparam IsLess a strict weak order of the values
template <class Value, class IsLess = std::less<Value>>
class Concatenable_queue {
  struct Node {
    /// 0 for a leaf.
    unsigned char height = 0;
  };
  struct Leaf : Node {
    Value value;
    Leaf* next = nullptr;
  };
  struct Branch : Node {
    Node* left = nullptr;
    Node* right = nullptr;
    Leaf* last_on_left = nullptr;
  };

public:
  /// The type of the values.
  using value_type = Value;

  /// A forward iterator over the values, in ascending order.
  class const_iterator
      : public boost::iterator_facade<const_iterator, const Value, std::forward_iterator_tag> {
  public:
    /// Makes the end iterator.
    const_iterator() = default;

  private:
    friend class Concatenable_queue;
    friend class boost::iterator_core_access;

    explicit const_iterator(const Leaf* leaf) : leaf_(leaf) {}
    const Value& dereference() const { return leaf_->value; }
    bool equal(const const_iterator& other) const { return leaf_ == other.leaf_; }
    void increment() { leaf_ = leaf_->next; }

    const Leaf* leaf_ = nullptr;
  };
  /// The same as `const_iterator`, since values cannot be changed in place.
  using iterator = const_iterator;

  /// A subtree, for writing searches of your own. It is valid until the queue changes.
  class Cursor {
  public:
    /// Returns whether the subtree is a single value.
    bool is_leaf() const { return node_->height == 0; }
    /// Returns the value just before a branch's gap. For a leaf, returns its value.
    const Value& before() const { return leaf()->value; }
    /// Returns the value just after a branch's gap. For a leaf, returns its value.
    const Value& after() const { return (is_leaf() ? leaf() : leaf()->next)->value; }
    /// Returns the left subtree. The cursor must not be a leaf.
    Cursor left() const { return Cursor(branch(node_)->left); }
    /// Returns the right subtree. The cursor must not be a leaf.
    Cursor right() const { return Cursor(branch(node_)->right); }
    /// Returns the height of the subtree, which is 0 for a leaf.
    int height() const { return node_->height; }

  private:
    friend class Concatenable_queue;

    explicit Cursor(Node* node) : node_(node) {}
    Leaf* leaf() const { return is_leaf() ? static_cast<Leaf*>(node_) : branch(node_)->last_on_left; }

    Node* node_;
  };

  /// Makes an empty queue.
  explicit Concatenable_queue(const IsLess& is_less = IsLess()) : is_less_(is_less) {}
  /// Takes over the values of `other`, which is left empty.
  Concatenable_queue(Concatenable_queue&& other) noexcept
      : root_(std::exchange(other.root_, nullptr)), is_less_(other.is_less_) {}
  /// Replaces the values by those of `other`, which is left empty.
  Concatenable_queue& operator=(Concatenable_queue&& other) noexcept {
    std::swap(root_, other.root_);
    std::swap(is_less_, other.is_less_);
    other.clear();
    return *this;
  }
  /// Destroys the values.
  ~Concatenable_queue() { clear(); }

  /// Returns whether there are no values.
  bool empty() const { return root_ == nullptr; }
  /// Erases all values, in linear time.
  void clear() { destroy(std::exchange(root_, nullptr)); }
  /// Returns an iterator to the least value.
  const_iterator begin() const { return const_iterator(empty() ? nullptr : first_leaf(root_)); }
  /// Returns the end iterator.
  const_iterator end() const { return const_iterator(); }

  /// Returns the least value.
  ///
  /// \throws Invalid_input_error if the queue is empty
  const Value& minimum() const { return first_leaf(root().node_)->value; }

  /// Returns the greatest value.
  ///
  /// \throws Invalid_input_error if the queue is empty
  const Value& maximum() const { return last_leaf(root().node_)->value; }

  /// Returns the whole tree.
  ///
  /// \throws Invalid_input_error if the queue is empty
  Cursor root() const {
    if (empty()) throw Invalid_input_error("the queue is empty");
    return Cursor(root_);
  }

  /// Returns whether the queue holds a value equal to `value`.
  bool contains(const Value& value) const {
    const Leaf* const leaf = place_of(value).at_or_after;
    return leaf != nullptr && !is_less_(value, leaf->value);
  }

  /// Inserts a value. Returns false, and changes nothing, if an equal value is there already.
  bool insert(Value value) {
    const Place place = place_of(value);
    if (place.at_or_after != nullptr && !is_less_(value, place.at_or_after->value)) return false;
    Spare spare(!empty());
    Node* const leaf = new Leaf{{}, std::move(value)};
    const auto [left, right] = cut(place, spare);
    root_ = glue(glue(left, leaf, spare), right, spare);
    return true;
  }

  /// Erases a value. Returns false if there is no such value.
  bool erase(const Value& value) {
    Place place = place_of(value);
    Leaf* const leaf = place.at_or_after;
    if (leaf == nullptr || is_less_(value, leaf->value)) return false;
    Spare spare(false);
    const auto [left, rest] = cut(place, spare);
    root_ = rest;
    const auto [single, right] = cut({0, true, leaf}, spare);
    delete static_cast<Leaf*>(single);
    root_ = glue(left, right, spare);
    return true;
  }

  /// Keeps the values that are not greater than `value`, and returns the others.
  Concatenable_queue split(const Value& value) {
    Place place = place_of(value);
    place.is_after_leaf =
        place.is_after_leaf || (place.at_or_after != nullptr && !is_less_(value, place.at_or_after->value));
    return split_at(place);
  }

  /// Keeps the values that are less than `value`, and returns the others.
  Concatenable_queue split_before(const Value& value) { return split_at(place_of(value)); }

  /// Takes over all values of `greater`, which is left empty.
  ///
  /// \throws Invalid_input_error unless every value of `greater` is greater than every value of this queue
  void join(Concatenable_queue&& greater) {
    if (!empty() && !greater.empty() && !is_less_(maximum(), greater.minimum()))
      throw Invalid_input_error("the queues to be joined overlap");
    Spare spare(!empty() && !greater.empty());
    root_ = glue(root_, std::exchange(greater.root_, nullptr), spare);
  }

private:
  /// A gap beside a leaf, found before anything changes. An AVL tree that fits into memory is less than 64
  /// deep.
  struct Place {
    /// The way from the root, with a set bit for each step to the right.
    unsigned long long turns;
    bool is_after_leaf;
    Leaf* at_or_after;
  };

  /// Branches that are not in use. A cut frees one and a glue takes one, so an operation can get all it needs
  /// first.
  class Spare {
  public:
    explicit Spare(bool needs_one) : list_(needs_one ? new Branch() : nullptr) {}
    Spare(const Spare&) = delete;
    Spare& operator=(const Spare&) = delete;
    ~Spare() {
      while (list_ != nullptr) delete take();
    }

    Branch* take() {
      CGAL_assertion(list_ != nullptr);
      return std::exchange(list_, branch(list_->left));
    }
    void give(Branch* unused) { unused->left = std::exchange(list_, unused); }

  private:
    Branch* list_;
  };

  static Branch* branch(Node* node) { return static_cast<Branch*>(node); }

  static Leaf* first_leaf(Node* node) {
    while (node->height > 0) node = branch(node)->left;
    return static_cast<Leaf*>(node);
  }
  static Leaf* last_leaf(Node* node) {
    while (node->height > 0) node = branch(node)->right;
    return static_cast<Leaf*>(node);
  }

  static void destroy(Node* node) {
    if (node == nullptr || node->height == 0) return delete static_cast<Leaf*>(node);
    destroy(branch(node)->left);
    destroy(branch(node)->right);
    delete branch(node);
  }

  Place place_of(const Value& value) const {
    Place place = {0, false, nullptr};
    if (empty()) return place;
    Node* node = root_;
    for (int depth = 0; node->height > 0; ++depth) {
      const bool goes_right = is_less_(branch(node)->last_on_left->value, value);
      CGAL_assertion(depth < 64);
      place.turns |= static_cast<unsigned long long>(goes_right) << depth;
      node = goes_right ? branch(node)->right : branch(node)->left;
    }
    place.is_after_leaf = is_less_(static_cast<Leaf*>(node)->value, value);
    place.at_or_after = place.is_after_leaf ? nullptr : static_cast<Leaf*>(node);
    return place;
  }

  Concatenable_queue split_at(const Place& place) {
    Concatenable_queue rest(is_less_);
    Spare spare(false);
    std::tie(root_, rest.root_) = cut(place, spare);
    return rest;
  }

  std::pair<Node*, Node*> cut(const Place& place, Spare& spare) {
    if (empty()) return {};
    const std::pair<Node*, Node*> parts = cut(root_, place.turns, place.is_after_leaf, spare);
    if (parts.first != nullptr) last_leaf(parts.first)->next = nullptr;
    return parts;
  }

  /// Each branch on the way down joins what it has on one side to that part. The heights of the joins
  /// telescope.
  static std::pair<Node*, Node*> cut(Node* node, unsigned long long turns, bool is_after_leaf, Spare& spare) {
    if (node->height == 0) return {is_after_leaf ? node : nullptr, is_after_leaf ? nullptr : node};
    Branch* const gap = branch(node);
    const bool goes_right = (turns & 1) != 0;
    auto [left, right] = cut(goes_right ? gap->right : gap->left, turns >> 1, is_after_leaf, spare);
    Node*& part = goes_right ? left : right;
    Node* const rest = goes_right ? gap->left : gap->right;
    if (part == nullptr) spare.give(gap);
    part = part == nullptr ? rest : goes_right ? concatenate(rest, gap, part) : concatenate(part, gap, rest);
    return {left, right};
  }

  /// Inlined, it makes GCC warn of a new leaf that is taken for a branch.
  CGAL_MARKLESS_NOINLINE static Node* glue(Node* left, Node* right, Spare& spare) {
    if (left == nullptr || right == nullptr) return left == nullptr ? right : left;
    Branch* const gap = spare.take();
    gap->last_on_left = last_leaf(left);
    gap->last_on_left->next = first_leaf(right);
    return concatenate(left, gap, right);
  }

  /// The paper's Listing 4, with the rotations that it lacks. The time is the difference of the heights.
  static Node* concatenate(Node* left, Branch* gap, Node* right) {
    if (left->height > right->height + 1) {
      branch(left)->right = concatenate(branch(left)->right, gap, right);
      return balanced(branch(left));
    }
    if (right->height > left->height + 1) {
      branch(right)->left = concatenate(left, gap, branch(right)->left);
      return balanced(branch(right));
    }
    gap->left = left;
    gap->right = right;
    return measured(gap);
  }

  static Branch* measured(Branch* node) {
    node->height = static_cast<unsigned char>(1 + std::max(node->left->height, node->right->height));
    return node;
  }

  /// Lifts the child `up`. Each branch keeps its gap.
  static Branch* rotated(Branch* node, Node* Branch::*up, Node* Branch::*down) {
    Branch* const top = branch(node->*up);
    node->*up = top->*down;
    top->*down = measured(node);
    return measured(top);
  }

  static Branch* balanced(Branch* node) {
    const int tilt = node->left->height - node->right->height;
    CGAL_assertion(tilt >= -2 && tilt <= 2);
    if (tilt >= -1 && tilt <= 1) return measured(node);
    Node* Branch::*const high = tilt > 0 ? &Branch::left : &Branch::right;
    Node* Branch::*const low = tilt > 0 ? &Branch::right : &Branch::left;
    Branch* const child = branch(node->*high);
    if ((child->*low)->height > (child->*high)->height) node->*high = rotated(child, low, high);
    return rotated(node, high, low);
  }

  Node* root_ = nullptr;
  IsLess is_less_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_CORE_CONCATENABLE_QUEUE_H
