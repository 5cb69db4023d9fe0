// A program with the sorts of class that a check has to take, and a port of each.
import { join } from "node:path";
import { LASTING, writeTree } from "./trees.js";

export const root = writeTree(join(LASTING, "classes"), {
  "shapes.h": `#include <wx/string.h>
#include <wx/stream.h>
#include <stdexcept>
#include <vector>
namespace app {
struct Empty { int size; };
class Counter {
 public:
  virtual ~Counter() {}
  int Count() const { return Size(); }
  int Hidden() const { return 1; }
 protected:
  virtual int Size() const = 0;
};
class Stack : public Counter {
 public:
  Stack() {}
  explicit Stack(unsigned char most);
  Stack& Push(short value);
  Stack& Push(const wxString& digits) { return Push(short(digits.length() % 100)); }
  short Pop();
  short Top() const { return items_.back(); }
  bool Peek(unsigned char depth, short* value) const;
  int Hidden(int) const { return 2; }
  Stack Reversed() const;
  bool operator==(const Stack& other) const { return items_ == other.items_; }
  explicit operator bool() const { return !items_.empty(); }
  static int Limit() { return 9; }
  template <class T> T As() const { return T(Size()); }
  void Visit(void (*visitor)(short)) const { visitor(0); }
  bool isNew = true;
 private:
  int Size() const override { return items_.size(); }
  size_t most_ = 9;
  std::vector<short> items_;
};
inline bool operator<(const Stack& first, const Stack& second) { return first.Count() < second.Count(); }
}`,
  "shapes.cpp": `#include "shapes.h"
#include <algorithm>
namespace app {
Stack::Stack(unsigned char most) : most_(most) {
  if (most > Limit()) throw std::length_error("too many");
}
Stack& Stack::Push(short value) {
  isNew = false;
  wxCHECK_MSG(items_.size() < most_, *this, "full");
  items_.push_back(value);
  return *this;
}
short Stack::Pop() {
  if (items_.empty()) throw Empty{int(most_)};
  const short top = items_.back();
  items_.pop_back();
  return top;
}
bool Stack::Peek(unsigned char depth, short* value) const {
  if (depth >= items_.size()) return false;
  *value = items_[items_.size() - 1 - depth];
  return true;
}
Stack Stack::Reversed() const {
  Stack other = *this;
  std::reverse(other.items_.begin(), other.items_.end());
  return other;
}
}`,
  "streams.cpp": `#include <wx/string.h>
#include <wx/stream.h>
#include <cstdio>
class Copier {
 public:
  Copier(wxInputStream& input, wxOutputStream& output, wxString& label) : input_(input), output_(output), label_(label) {}
  bool Copy() {
    const int byte = input_.GetC();
    if (byte != wxEOF) output_.PutC(byte);
    return byte != wxEOF;
  }
  wxString Label() const { return label_; }
  void Drop(const wxString& name) { std::remove(("/nowhere/" + name).utf8_str()); }
 private:
  wxInputStream& input_;
  wxOutputStream& output_;
  wxString& label_;
};
template <class T> class Box {
 public:
  void Set(T value) { value_ = value; }
  T Get() const { return value_; }
 private:
  T value_ = T();
};`,
});

export const STACK_IN_PYTHON = `
class Empty(Exception):
    def __init__(self, size):
        self.size = size

class Stack:
    def __init__(self, most):
        if most > 9:
            raise ValueError("too many")
        self._most, self._items, self.is_new = most, [], True

    def push(self, value):
        self.is_new = False
        if len(self._items) < self._most:
            self._items.append(value)
        return self

    def push_digits(self, digits):
        self.push(len(digits) % 100)

    def pop(self):
        if not self._items:
            raise Empty(self._most)
        return self._items.pop()

    @property
    def top(self):
        return self._items[-1]

    def peek(self, depth, value):
        is_there = depth < len(self._items)
        return {"result": is_there, "after": [self._items[-1 - depth] if is_there else value]}

    def count(self):
        return len(self._items)

    def hidden(self):
        return 2

    def reversed(self):
        other = Stack(self._most)
        other._items, other.is_new = self._items[::-1], self.is_new
        return other

    def __eq__(self, other):
        return self._items == other._items

    def __lt__(self, other):
        return self.count() < other.count()

    def __bool__(self):
        return bool(self._items)

    @staticmethod
    def limit():
        return 9
`;

export const STACK_IN_RUST = `
#[derive(Clone)]
struct Stack { most: usize, items: Vec<i16>, is_new: bool }
#[derive(Debug)]
struct Empty { size: usize }

impl Stack {
    fn new(most: usize) -> Result<Self, &'static str> {
        if most > 9 { Err("too many") } else { Ok(Stack { most, items: vec![], is_new: true }) }
    }
    fn push(&mut self, value: i16) {
        self.is_new = false;
        if self.items.len() < self.most { self.items.push(value) }
    }
}

fn stack(stack: &mut Stack, call: &wxstring::Call) -> wxstring::Answer {
    use wxstring::{Object, Outs};
    match call.name {
        "Push(short)" => call.to(|value| stack.push(value)),
        "Push(const wxString&)" => call.to(|digits: &str| stack.push((digits.chars().count() % 100) as i16)),
        "Pop" => call.try_to(|| stack.items.pop().ok_or(Empty { size: stack.most })),
        "Top" => call.to(|| stack.items[stack.items.len() - 1]),
        "Peek" => call.to(|depth: usize, value: i16| {
            let found = stack.items.iter().rev().nth(depth);
            Outs(found.is_some(), (*found.unwrap_or(&value),))
        }),
        "Count" => call.to(|| stack.items.len()),
        "Hidden" => call.to(|| 2),
        "Reversed" => call.make(|| Stack { items: stack.items.iter().rev().copied().collect(), ..*stack }),
        "operator==" => call.to(|Object(other): Object<Stack>| stack.items == other.items),
        "operator<" => call.to(|Object(other): Object<Stack>| stack.items.len() < other.items.len()),
        "operator bool" => call.to(|| !stack.items.is_empty()),
        "Limit" => call.to(|| 9),
        "isNew" => call.to(|| stack.is_new),
        "isNew=" => call.to(|value| stack.is_new = value),
        _ => call.unknown(),
    }
}
`;

/** Each has the right text of a port, and a wrong one. */
export const STACK_FAULTS = [
  { name: "a wrong new object", python: ["[::-1]", "[:]"], rust: [".rev().copied()", ".copied()"] },
  {
    name: "a wrong operator",
    python: ["self.count() < other", "self.count() <= other"],
    rust: ["len() < other", "len() <= other"],
  },
  {
    name: "a wrong field in an error",
    python: ["Empty(self._most)", "Empty(0)"],
    rust: ["size: stack.most", "size: 0"],
  },
  { name: "a wrong out-parameter", python: ["[-1 - depth]", "[depth]"], rust: [".rev().nth", ".nth"] },
  { name: "a constructor that does not fail", python: ["most > 9", "False"], rust: ["most > 9", "false"] },
];

export const STACK_CHECK = `root = ${JSON.stringify(root)}
[[check]]
class = "app::Stack"
errors = { Empty = { port = "Empty", fields = ["size"] } }
runs = 4000
count = 150
alphabet = "unicode"
unreachable = ["wxCHECK_MSG"]
`;
