// The parts that were used last, without wx.
#pragma once

#include <list>
#include <stdexcept>
#include <string>

class Recent {
 public:
  explicit Recent(size_t most) : most_(most) {
    if (most == 0) throw std::invalid_argument("there must be room for a name");
  }

  void add(const std::string& name) {
    remove(name);
    names_.push_front(name);
    if (names_.size() > most_) names_.pop_back();
  }
  bool remove(const std::string& name) {
    const size_t before = names_.size();
    names_.remove(name);
    return names_.size() < before;
  }
  size_t get_count() const { return names_.size(); }
  std::string get_oldest() const { return names_.empty() ? "" : names_.back(); }

 private:
  size_t most_;
  std::list<std::string> names_;
};
