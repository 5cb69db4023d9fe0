#include "bridge/connection.h"

#include <algorithm>
#include <array>
#include <new>
#include <stdexcept>

#include "bridge/call.h"
#include "bridge/table.h"

namespace wxstring {
namespace {

napi_value textOf(napi_env env, const std::string& text) {
  napi_value value = nullptr;
  check(napi_create_string_utf8(env, text.data(), text.size(), &value));
  return value;
}

void throwToJavaScript(Connection& connection, const Failure& failure) {
  napi_env env = connection.env;
  const std::array arguments{toValue(env, *connection.frame.status), textOf(env, failure.kind),
                             textOf(env, failure.message),           textOf(env, failure.condition),
                             textOf(env, failure.function),          toValue(env, failure.offset)};
  napi_value makeError = nullptr;
  napi_value error = nullptr;
  check(napi_get_reference_value(env, connection.makeError, &makeError));
  check(napi_call_function(env, makeError, makeError, arguments.size(), arguments.data(), &error));
  check(napi_throw(env, error));
}

napi_value callOrThrow(Connection& connection, const napi_value* values) {
  try {
    const Scope scope(connection.settings);
    Call call(connection, scope, values);
    try {
      return connection.table.run(static_cast<std::size_t>(*connection.frame.status), call);
    } catch (const std::out_of_range& error) {
      // An assertion that came first is the cause.
      scope.throwIfAsserted();
      refuse(error.what());
    }
  } catch (const Failure& failure) {
    throwToJavaScript(connection, failure);
  } catch (const std::bad_alloc&) {
    throwToJavaScript(connection, {Failure::limit, "out of memory"});
  } catch (const std::length_error&) {
    throwToJavaScript(connection, {Failure::limit, "out of memory"});
  }
  return nullptr;
}

// Plain Node-API, as node-addon-api's errors can abort in a worker that is being terminated.
napi_value dispatch(napi_env env, napi_callback_info info) {
  try {
    void* connection = nullptr;
    std::array<napi_value, Frame::positions> values;  // NOLINT(cppcoreguidelines-pro-type-member-init)
    // Node-API fills all the room that it is offered, and few calls need more than this.
    constexpr std::size_t usual = 4;
    std::size_t count = usual;
    check(napi_get_cb_info(env, info, &count, values.data(), nullptr, &connection));
    if (count > usual) {
      count = std::min(count, values.size());
      check(napi_get_cb_info(env, info, &count, values.data(), nullptr, nullptr));
    }
    return callOrThrow(*static_cast<Connection*>(connection), values.data());
  } catch (...) {
    // This does nothing when an exception is pending or the thread is stopping, which are the usual causes.
    napi_throw_error(env, nullptr, "wxstring: a call into Node-API failed");
    return nullptr;
  }
}

}  // namespace

Connection::Connection(const Table& calls, const Napi::Object& link)
    : env(link.Env()),
      table(calls),
      edits(Napi::Weak(link.Get("edits").As<Napi::Object>())),
      makeError(Napi::Weak(link.Get("makeError").As<Napi::Function>())),
      objects(env) {
  frame.status = link.Get("status").As<Napi::Int32Array>().Data();
  frame.kinds = reinterpret_cast<const Frame::Kind*>(link.Get("kinds").As<Napi::Uint8Array>().Data());
  frame.payloads = link.Get("payloads").As<Napi::Float64Array>().Data();
}

Napi::Value connect(const Table& table, const Napi::CallbackInfo& info) {
  const Napi::Env env = info.Env();
  auto connection = std::make_unique<Connection>(table, info[0].As<Napi::Object>());
  napi_value function = nullptr;
  const auto destroy = [](napi_env, void* data, void*) { delete static_cast<Connection*>(data); };
  if (napi_create_function(env, "wx", NAPI_AUTO_LENGTH, dispatch, connection.get(), &function) != napi_ok ||
      napi_add_finalizer(env, function, connection.get(), destroy, nullptr, nullptr) != napi_ok) {
    throw Napi::Error::New(env);
  }
  std::ignore = connection.release();
  Napi::Function result(env, function);
  result["link"] = info[0];
  return result;
}

}  // namespace wxstring
