// Values that hold other values: optionals, tuples, maps and lists.
#pragma once

#include <memory>

#include "simple.h"

namespace wxstring_runner {

template <class T>
struct MayBeDerived : std::conditional<IsRecord<T>::value, std::is_polymorphic<T>, std::false_type>::type {};

template <class Item, bool reads>
struct Nullable : Can<Value<Item>::canWrite, Value<Item>::canRead && reads> {
  template <bool isRead>
  static void describe(Writer& out) {
    if (MayBeDerived<Item>::value) {
      out.kind("base", 2);
      out.name(typeName<Item>());
    }
    out.kind("optional", 1);
    Passed<Item, isRead>::describe(out);
  }
  template <class T>
  static void write(Writer& out, const T& value) {
    !value ? out.null() : wxstring_runner::write(out, *value);
  }
};

template <class T>
struct Value<T, Kind::optional> : Nullable<Bare<typename T::value_type>, true> {
  template <class U>
  static U read(Reader& in) {
    return in.count() > 0 ? U(wxstring_runner::read<Bare<typename T::value_type>>(in)) : U();
  }
};

template <class T, class Item = typename T::element_type>
struct OwnsWhatIsNew : IsOneOf<T, std::unique_ptr<Item>, std::shared_ptr<Item>> {};

template <class T>
struct Value<T, Kind::smartPointer> : Nullable<Bare<typename T::element_type>, OwnsWhatIsNew<T>::value> {
  using Item = Bare<typename T::element_type>;
  template <class U>
  static U read(Reader& in) {
    return U(in.count() > 0 ? new Item(wxstring_runner::read<Item>(in)) : nullptr);
  }
};

// The items of a tuple from `index` on.
template <class T, size_t index, bool = (index < std::tuple_size<T>::value)>
struct Items : Can<true, true> {
  template <bool>
  static void describe(Writer& /*out*/) {}
  static void write(Writer& /*out*/, const T& /*value*/) {}
  template <class... Earlier>
  static T read(Reader& /*in*/, Earlier&&... earlier) {
    return T{std::move(earlier)...};
  }
};

template <class T, size_t index>
struct Items<T, index, true> {
  using Declared = typename std::tuple_element<index, T>::type;
  using Item = Bare<Declared>;
  using Rest = Items<T, index + 1>;
  static constexpr bool canWrite = Value<Item>::canWrite && Rest::canWrite;
  static constexpr bool canRead = Value<Item>::canRead && !std::is_reference<Declared>::value && Rest::canRead;

  template <bool isRead>
  static void describe(Writer& out) {
    Passed<Item, isRead>::describe(out);
    Rest::template describe<isRead>(out);
  }
  static void write(Writer& out, const T& value) {
    wxstring_runner::write(out, std::get<index>(value));
    Rest::write(out, value);
  }
  template <class... Earlier>
  static T read(Reader& in, Earlier&&... earlier) {
    return Rest::read(in, earlier..., wxstring_runner::read<Item>(in));
  }
};

template <class T>
struct Value<T, Kind::tuple> : Can<Items<T, 0>::canWrite, Items<T, 0>::canRead> {
  template <bool isRead>
  static void describe(Writer& out) {
    out.kind("tuple", std::tuple_size<T>::value);
    Items<T, 0>::template describe<isRead>(out);
  }
  static void write(Writer& out, const T& value) {
    out.list(std::tuple_size<T>::value);
    Items<T, 0>::write(out, value);
  }
  template <class U>
  static U read(Reader& in) {
    return Items<T, 0>::read(in);
  }
};

template <class T>
struct CanBeMadeEmpty : All<std::is_default_constructible<T>::value, std::is_move_constructible<T>::value> {};

WXSTRING_TRAIT(CanInsert, some<T>().insert(std::declval<typename T::value_type>()), some<T>().size());
WXSTRING_TRAIT(CanAppend, some<T>().push_back(std::declval<Bare<decltype(*std::begin(some<const T>()))>>()), 0);

// A map or a set would drop the second of two equal keys without a word.
template <class T>
void insertNew(T& all, typename T::value_type item) {
  const size_t before = all.size();
  all.insert(std::move(item));
  if (all.size() == before) throw Refused{"a map or a set must not have a key twice"};
}

template <class T, class Key = Bare<typename T::key_type>, class Mapped = Bare<typename T::mapped_type>>
struct Map : Can<Value<Key>::canWrite && Value<Mapped>::canWrite,
                 Value<Key>::canRead && Value<Mapped>::canRead && CanBeMadeEmpty<T>::value && CanInsert<T>::value> {
  template <bool isRead>
  static void describe(Writer& out) {
    out.kind("list", 1);
    out.kind("tuple", 2);
    Passed<Key, isRead>::describe(out);
    Passed<Mapped, isRead>::describe(out);
  }
  static void write(Writer& out, const T& value) {
    out.beginList();
    for (auto each = value.begin(); each != value.end(); ++each) {
      out.list(2);
      wxstring_runner::write(out, each->first);
      wxstring_runner::write(out, each->second);
    }
    out.nothing();
  }
  template <class U>
  static U read(Reader& in) {
    U all;
    for (uint32_t left = in.count(); left > 0; --left) {
      Key key = wxstring_runner::read<Key>(in);
      insertNew(all, typename T::value_type(std::move(key), wxstring_runner::read<Mapped>(in)));
    }
    return all;
  }
};

template <class T>
struct Value<T, Kind::map> : Map<T> {};

template <class T>
struct Value<T, Kind::byteList> : Can<true, CanBeMadeEmpty<T>::value> {
  WXSTRING_DESCRIBED_AS("byte list")
  static void write(Writer& out, const T& value) {
    std::string bytes;
    for (const auto byte : value) bytes.push_back(static_cast<char>(byte));
    out.byteList(bytes);
  }
  template <class U>
  static U read(Reader& in) {
    U all;
    for (const char byte : in.narrow()) all.push_back(static_cast<typename T::value_type>(byte));
    return all;
  }
};

// The parts of a std::filesystem::path are paths, without end.
template <class T, class Item = Bare<decltype(*std::begin(some<const T>()))>>
using ItemOf = typename std::conditional<std::is_same<Item, T>::value, void*, Item>::type;

template <class T>
struct Value<T, Kind::list> : Can<Value<ItemOf<T>>::canWrite, Value<ItemOf<T>>::canRead && CanBeMadeEmpty<T>::value &&
                                                                  (CanAppend<T>::value || CanInsert<T>::value)> {
  template <bool isRead>
  static void describe(Writer& out) {
    out.kind("list", 1);
    Passed<ItemOf<T>, isRead>::describe(out);
  }
  static void write(Writer& out, const T& value) {
    out.beginList();
    for (auto each = std::begin(value); each != std::end(value); ++each) Value<ItemOf<T>>::write(out, *each);
    out.nothing();
  }
  template <class U>
  static U read(Reader& in) {
    U all;
    for (uint32_t left = in.count(); left > 0; --left) add(all, in, CanAppend<U>());
    return all;
  }

 private:
  static void add(T& all, Reader& in, std::true_type /*canAppend*/) {
    all.push_back(wxstring_runner::read<ItemOf<T>>(in));
  }
  static void add(T& all, Reader& in, std::false_type /*canAppend*/) {
    insertNew(all, wxstring_runner::read<ItemOf<T>>(in));
  }
};

}  // namespace wxstring_runner
