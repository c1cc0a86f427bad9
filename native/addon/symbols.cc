// Asks the dynamic loader what a library defines. Loading runs the library's code, so only probe.js uses this.
#include <cxxabi.h>
#include <dlfcn.h>
#include <napi.h>

#include <cstdlib>
#include <string>

namespace {

Napi::Value fail(Napi::Env env, const char *message) {
  Napi::Error::New(env, message).ThrowAsJavaScriptException();
  return env.Undefined();
}

// undefinedIn(path, names): the names that neither the library nor those it depends on define.
// A search from the library's handle does not see Node's own symbols, which include a zlib and an OpenSSL.
Napi::Value undefinedIn(const Napi::CallbackInfo &info) {
  Napi::Env env = info.Env();
  if (!info[0].IsString() || !info[1].IsArray()) return fail(env, "expected a path and an array of names");
  // RTLD_NOW, as Perl has it under PERL_DL_NONLAZY. It stays loaded, because unloading runs more of its code.
  void *library = dlopen(info[0].ToString().Utf8Value().c_str(), RTLD_NOW | RTLD_LOCAL);
  if (!library) return fail(env, dlerror());

  Napi::Array names = info[1].As<Napi::Array>();
  Napi::Array missing = Napi::Array::New(env);
  for (uint32_t index = 0; index < names.Length(); index++) {
    Napi::Value name = names.Get(index);
    if (!name.IsString()) return fail(env, "expected a name");
    const std::string text = name.ToString();
    // A symbol's value may be null, so only dlerror tells.
    dlerror();
    dlsym(library, text.c_str());
    if (dlerror()) missing.Set(missing.Length(), name);
  }
  return missing;
}

// demangle(name): a C++ symbol as it is declared, or any other as it is.
Napi::Value demangle(const Napi::CallbackInfo &info) {
  if (!info[0].IsString()) return fail(info.Env(), "expected a name");
  const std::string name = info[0].ToString();
  // Without this test, a C function named "f" would come back as the type "float".
  if (name.compare(0, 2, "_Z") != 0) return info[0];
  char *readable = abi::__cxa_demangle(name.c_str(), nullptr, nullptr, nullptr);
  Napi::String result = Napi::String::New(info.Env(), readable ? readable : name.c_str());
  std::free(readable);
  return result;
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  exports.Set("undefinedIn", Napi::Function::New(env, undefinedIn));
  exports.Set("demangle", Napi::Function::New(env, demangle));
  return exports;
}

}  // namespace

NODE_API_MODULE(nacre_symbols, initialize)
