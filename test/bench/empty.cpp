// An addon whose one function does nothing: the least that any native call costs.
#include <node_api.h>

NAPI_MODULE_INIT() {
  const auto nothing = [](napi_env, napi_callback_info) -> napi_value { return nullptr; };
  napi_create_function(env, "empty", NAPI_AUTO_LENGTH, nothing, nullptr, &exports);
  return exports;
}
