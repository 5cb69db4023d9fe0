// Structs and classes, as their data members. C++ cannot list those, so lib/cpp/build/records.ts adds to each class a
// function that shows them to a visitor. A visitor gets each one's address, which is null where there is no object.
#pragma once

#include "compound.h"

class wxObject;

namespace wxstring_runner {

template <class T>
struct Fields {
  template <class Visitor>
  static void visit(Visitor& visitor, T* object) {
    T::wxstringFields(visitor, object);
  }
};

#define WXSTRING_FIELD(name) visitor.field(#name, object ? &object->name : nullptr)
#define WXSTRING_FIELDS_OF(Class, ...)               \
  template <>                                        \
  struct Fields<Class> {                             \
    template <class Visitor, class T>                \
    static void visit(Visitor& visitor, T* object) { \
      __VA_ARGS__;                                   \
    }                                                \
  }

WXSTRING_FIELDS_OF(wxPoint, WXSTRING_FIELD(x), WXSTRING_FIELD(y));
WXSTRING_FIELDS_OF(wxRealPoint, WXSTRING_FIELD(x), WXSTRING_FIELD(y));
WXSTRING_FIELDS_OF(wxSize, WXSTRING_FIELD(x), WXSTRING_FIELD(y));
WXSTRING_FIELDS_OF(wxRect, WXSTRING_FIELD(x), WXSTRING_FIELD(y), WXSTRING_FIELD(width), WXSTRING_FIELD(height));

// The fields of a base class count as the class's own. A base of another kind, such as a vector, is one field.
template <class Visitor>
struct VisitsBases {
  template <class Base>
  void base(const char* name, Base* part) {
    using HasNoValue = std::integral_constant<bool, std::is_empty<Base>::value || std::is_same<Base, wxObject>::value>;
    visitBase(name, part, HasNoValue(), IsRecord<Base>());
  }

 private:
  template <class Base, class Either>
  void visitBase(const char* /*name*/, Base* /*part*/, std::true_type /*hasNoValue*/, Either /*isRecord*/) {}
  template <class Base>
  void visitBase(const char* /*name*/, Base* part, std::false_type /*hasNoValue*/, std::true_type /*isRecord*/) {
    Fields<Base>::visit(static_cast<Visitor&>(*this), part);
  }
  template <class Base>
  void visitBase(const char* name, Base* part, std::false_type /*hasNoValue*/, std::false_type /*isRecord*/) {
    static_cast<Visitor&>(*this).field(name, part);
  }
};

// Any bytes are a value of these, so they can be read whichever member of their union was set last.
template <class F, class Item = typename std::remove_all_extents<F>::type>
struct CanOverlap : All<std::is_arithmetic<Item>::value || std::is_enum<Item>::value ||
                        (KindOf<Bare<Item>>::value == Kind::record && std::is_trivially_copyable<Item>::value)> {};

// For the members of an anonymous union. The ones that lie side by side in it have the same `alternative`.
template <class Visitor>
struct VisitsUnions {
  template <class F>
  void overlapping(const char* name, F* value, int alternative) {
    visitor().alternative = alternative;
    visit(name, value, CanOverlap<F>());
    visitor().alternative = -1;
  }

  int alternative = -1;

 private:
  Visitor& visitor() { return static_cast<Visitor&>(*this); }
  template <class F>
  void visit(const char* name, F* /*value*/, std::false_type /*canOverlap*/) {
    visitor().leftOut(name);
  }
  template <class F>
  void visit(const char* name, F* value, std::true_type /*canOverlap*/) {
    visitor().field(name, value);
  }
  void visit(const char* name, bool* value, std::true_type /*canOverlap*/) {
    bool isSet = value != nullptr && *reinterpret_cast<unsigned char*>(value) != 0;
    visitor().field(name, Visitor::changes ? value : &isSet);
  }
};

template <class Visitor>
struct Visits : VisitsBases<Visitor>, VisitsUnions<Visitor> {};

// A pointer to characters in an object is as often a buffer as a text.
template <class F>
struct IsBuffer : IsOneOf<Bare<F>, char*, wchar_t*> {};

template <class F, bool isRead, bool = Passed<Bare<F>, isRead>::passes && !IsBuffer<F>::value>
struct FieldPasses : std::integral_constant<bool, !isRead || std::is_move_assignable<F>::value> {};
template <class F, bool isRead>
struct FieldPasses<F, isRead, false> : std::false_type {};

template <bool isRead>
struct FieldDescriber : Visits<FieldDescriber<isRead>> {
  explicit FieldDescriber(Writer& writer) : out(writer) {}
  template <class F>
  void field(const char* name, F* /*value*/) {
    out.list(3);
    out.name(name);
    Passed<Bare<F>, isRead, FieldPasses<F, isRead>::value>::describe(out);
    out.integer(this->alternative);
  }
  void leftOut(const char* name) { field(name, static_cast<void**>(nullptr)); }
  static constexpr bool changes = false;
  Writer& out;
};

struct FieldWriter : Visits<FieldWriter> {
  explicit FieldWriter(Writer& writer) : out(writer) {}
  template <class F>
  void field(const char* name, F* value) {
    using Passes = FieldPasses<F, false>;
    if (Passes::value && out.field(name))
      Passed<Bare<F>, false, Passes::value>::write(out, const_cast<Bare<F>&>(*value));
  }
  void leftOut(const char* /*name*/) {}
  static constexpr bool changes = false;
  Writer& out;
};

// Each field that can be passed comes after a count that says whether it is given.
struct FieldReader : Visits<FieldReader> {
  explicit FieldReader(Reader& reader) : in(reader) {}
  template <class F>
  void field(const char* /*name*/, F* value) {
    assign(value, FieldPasses<F, true>());
  }
  void leftOut(const char* /*name*/) {}
  static constexpr bool changes = true;
  Reader& in;

 private:
  template <class F>
  void assign(F* /*value*/, std::false_type /*passes*/) {}
  template <class F>
  void assign(F* value, std::true_type /*passes*/) {
    if (in.count() > 0) *value = read<Bare<F>>(in);
  }
};

// lib/cpp/build/records.ts lists the public constructors of a class that has private data or needs arguments.
template <class T, class = void>
struct ConstructorsOf {
  using Type = void();
};
template <class T>
struct ConstructorsOf<T, decltype(void(some<Requires<IsRecord<T>::value>>()))> {
  using Type = typename T::wxstringConstructors;
};

// makers.h defines it.
template <class T, class Constructors = typename ConstructorsOf<T>::Type>
struct Makers;

// Whether a constructor's parameters can be passed in turn is left to Node, as that question may go round in a circle.
template <class T>
struct MayBeMade
    : All<!std::is_abstract<T>::value, !IsWindow<T>::value, std::is_destructible<T>::value,
          std::is_default_constructible<T>::value || !std::is_same<typename ConstructorsOf<T>::Type, void()>::value> {};

template <class T>
struct Value<T, Kind::record> : Can<true, MayBeMade<T>::value && std::is_move_constructible<T>::value> {
  template <bool isRead>
  static void describe(Writer& out) {
    // A class may hold more of itself. The second time, only its name is given.
    static bool isOpen = false;
    out.kind("record", isOpen ? 1 : isRead ? 4 : 2);
    out.name(typeName<T>());
    if (isOpen) return;
    isOpen = true;
    out.beginList();
    FieldDescriber<isRead> describer(out);
    Fields<T>::visit(describer, static_cast<T*>(nullptr));
    out.nothing();
    describeMaking(out, std::integral_constant<bool, isRead>());
    isOpen = false;
  }
  static void write(Writer& out, const T& value) {
    out.beginRecord();
    FieldWriter writer(out);
    Fields<T>::visit(writer, const_cast<T*>(std::addressof(value)));
    out.endRecord();
  }
  template <class U>
  static U read(Reader& in) {
    U value = Makers<U>::byValue(in);
    complete(value, in);
    return value;
  }
  // Gives a new object the data members that follow. Node may ask what it then holds, since a port gets that.
  static void complete(T& value, Reader& in) {
    FieldReader reader(in);
    if (in.count() > 0) Fields<T>::visit(reader, std::addressof(value));
    if (in.count() == 0) return;
    in.answer->echo();
    write(*in.answer, value);
    in.answer->settle();
  }

 private:
  static void describeMaking(Writer& /*out*/, std::false_type /*isRead*/) {}
  template <class U = T>
  static void describeMaking(Writer& out, std::true_type /*isRead*/) {
    out.flag(std::is_default_constructible<U>::value);
    Makers<U>::describe(out);
  }
};

}  // namespace wxstring_runner
