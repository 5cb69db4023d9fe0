#pragma once

#include <node_api.h>

#include <cstddef>
#include <memory>
#include <vector>

#include "bridge/errors.h"

namespace wxstring {

/// A native object with state of its own, such as a converter.
class Object {
 public:
  Object() = default;
  virtual ~Object() = default;
  Object(const Object&) = delete;
  Object& operator=(const Object&) = delete;

  /// Roughly how many bytes it holds.
  [[nodiscard]] virtual std::size_t footprint() const = 0;

 private:
  friend class Objects;
  mutable std::size_t counted_ = 0;
};

/// Keeps native objects for as long as their JavaScript owners live. Finalizers would wait for the event loop, so
/// a synchronous loop would pile objects up; here adding an object deletes those whose owner has been collected.
class Objects {
 public:
  explicit Objects(napi_env env) : env_(env) {}
  ~Objects();
  Objects(const Objects&) = delete;
  Objects& operator=(const Objects&) = delete;

  /// Returns the object's id.
  std::size_t add(napi_value owner, std::unique_ptr<Object> object);

  /// Takes note of a change in the object's footprint. It may delete objects, as `add` does.
  void recount(const Object& object);

  template <typename T>
  T& get(std::size_t id) {
    T* const object = id < entries_.size() ? dynamic_cast<T*>(entries_[id].object.get()) : nullptr;
    if (object == nullptr) throw Failure{Failure::type, "the object has no native counterpart"};
    return *object;
  }

 private:
  struct Entry {
    napi_ref owner = nullptr;
    std::unique_ptr<Object> object;
  };

  void sweep();
  void count(const Object& object, std::size_t bytes);

  napi_env env_;
  std::vector<Entry> entries_;
  std::vector<std::size_t> free_;
  std::size_t held_ = 0;
  std::size_t nextSweep_ = 0;
};

}  // namespace wxstring
