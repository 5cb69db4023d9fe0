#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <tuple>
#include <type_traits>
#include <vector>

#include "bridge/call.h"
#include "bridge/limits.h"

namespace wxstring {

/// How a lambda's parameter of type `T` is read. Integers and enums are the general case.
template <typename T, typename = void>
struct Parameter {
  static T read(Call& call) {
    if constexpr (std::is_enum_v<T>) {
      return static_cast<T>(static_cast<int>(call.integer()));
    } else {
      return static_cast<T>(call.integer());
    }
  }
};

template <>
struct Parameter<double> {
  static double read(Call& call) { return call.real(); }
};

template <>
struct Parameter<wxUniChar> {
  static wxUniChar read(Call& call) { return call.character(); }
};

template <>
struct Parameter<const wxString&> {
  static const wxString& read(Call& call) { return call.text(); }
};

/// A string that the call edits. Its new value goes back to JavaScript.
template <>
struct Parameter<wxString&> {
  static wxString& read(Call& call) { return call.editedText(); }
};

/// An optional out-parameter.
template <>
struct Parameter<wxString*> {
  static wxString* read(Call& call) { return call.skipNull() ? nullptr : &call.editedText(); }
};

template <>
struct Parameter<const wxArrayString&> {
  static wxArrayString read(Call& call) { return call.texts(); }
};

template <typename T>
struct Parameter<const Padded<T>&> {
  static Padded<T> read(Call& call) {
    const Span<const T> source = call.array<const T>();
    requireLength(source.size);
    // For this copy, and for the buffers through which wx converts it.
    requireMemory(source.size * (sizeof(T) + 2 * sizeof(wchar_t)));
    return Padded<T>(source);
  }
};

/// An optional array to write into.
template <typename T>
struct Parameter<std::optional<Span<T>>> {
  static std::optional<Span<T>> read(Call& call) {
    return call.skipNull() ? std::nullopt : std::optional(call.array<T>());
  }
};

template <typename T>
struct Parameter<T&, std::enable_if_t<std::is_base_of_v<Object, T>>> {
  static T& read(Call& call) { return call.object<T>(); }
};

/// For a lambda that reads the remaining arguments itself.
template <>
struct Parameter<Call&> {
  static Call& read(Call& call) { return call; }
};

/// The calls that JavaScript can make. Each is a lambda, whose signature decides how values cross.
/// A lambda that returns a new `Object` takes the JavaScript owner as one more argument, and gives the object's id.
class Table {
 public:
  /// Errors are prefixed with `name`, up to any underscore-and-capital suffix that tells overloads apart.
  template <typename Lambda>
  void add(const char* name, Lambda lambda) {
    names_.push_back(name);
    calls_.emplace_back([lambda](Call& call) { return invoke(call, lambda, &Lambda::operator()); });
  }

  /// For an edit that keeps wx's cached positions right, so that a loop of it stays linear in the UTF-8 build.
  template <typename Lambda>
  void addKeepingPositions(const char* name, Lambda lambda) {
    names_.push_back(name);
    calls_.emplace_back([lambda](Call& call) {
      call.keepPositions();
      return invoke(call, lambda, &Lambda::operator());
    });
  }

  [[nodiscard]] const std::vector<const char*>& names() const { return names_; }

  napi_value run(std::size_t index, Call& call) const { return calls_.at(index)(call); }

 private:
  template <typename Lambda, typename Result, typename... Parameters>
  static napi_value invoke(Call& call, const Lambda& lambda, Result (Lambda::* /*signature*/)(Parameters...) const) {
    // Braces, because they read the arguments from left to right.
    std::tuple<decltype(Parameter<Parameters>::read(call))...> arguments{Parameter<Parameters>::read(call)...};
    napi_value value = nullptr;
    if constexpr (std::is_void_v<Result>) {
      std::apply(lambda, arguments);
      call.throwIfAsserted();
    } else {
      Result result = std::apply(lambda, arguments);
      call.throwIfAsserted();
      Connection& connection = call.connection();
      if constexpr (std::is_convertible_v<Result, std::unique_ptr<Object>>) {
        value = toValue(connection.env, connection.objects.add(call.value(), std::move(result)));
      } else {
        value = toValue(connection.env, result);
      }
    }
    call.commit();
    return value;
  }

  std::vector<const char*> names_;
  std::vector<std::function<napi_value(Call&)>> calls_;
};

}  // namespace wxstring
