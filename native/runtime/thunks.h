/*
 * C function pointers that differ only in which callback they stand for. Each records its callback,
 * then goes on to the one handler of its signature. On x86-64 they are made at run time, so there
 * are as many as it takes and the compiler has none to compile. Elsewhere each signature has a few.
 */

#include "upcalls.h"

typedef void (*nacre_code)(void);
typedef struct nacre_callback nacre_callback;

typedef struct nacre_signature {
  nacre_body *body;
  nacre_code handler;
  const nacre_code *thunks;
  nacre_callback **users; /* of each of those thunks */
} nacre_signature;

struct nacre_callback {
  const nacre_signature *signature;
  nacre_code thunk;
  nacre_home *home;
  SV *sub; /* NULL once C may no longer call it */
  HV *kept;
  size_t uses;
  nacre_callback *next_spare;
};

static NACRE_THREAD_LOCAL nacre_callback *nacre_entered_callback;

#if defined(__x86_64__) && defined(__LP64__) && (defined(__linux__) || defined(__FreeBSD__)) && !defined(NACRE_PORTABLE_THUNKS)
#include <sys/mman.h>

#ifndef NACRE_CALLBACK_LIMIT
#define NACRE_CALLBACK_LIMIT 8192
#endif
#define NACRE_THUNKS(name, result, parameters, arguments, returning)
#define NACRE_THUNKS_OF(name) NULL, NULL

enum { NACRE_THUNK_PAGE = 4096, NACRE_THUNK_SIZE = 24, NACRE_THUNK_START = 256 };
static nacre_callback *nacre_spare_callbacks, *nacre_callback_pages[NACRE_CALLBACK_LIMIT / 128 + 1];
static size_t nacre_callback_page_count;

static nacre_code nacre_enter_callback(nacre_callback *callback) {
  nacre_entered_callback = callback;
  return callback->signature->handler;
}

#define NACRE_EMIT(bytes) (memcpy(code, bytes, sizeof bytes - 1), code += sizeof bytes - 1)
#define NACRE_EMIT_VALUE(value) (memcpy(code, &value, sizeof value), code += sizeof value)

/* Calls nacre_enter_callback(r11) with every argument register saved, then jumps to what it returns. */
NACRE_COLD void nacre_emit_entry(unsigned char *code) {
  nacre_code (*const enter)(nacre_callback *) = nacre_enter_callback;
  int index;
  NACRE_EMIT("\x57\x56\x52\x51\x41\x50\x41\x51\x50"); /* push rdi, rsi, rdx, rcx, r8, r9, rax */
  NACRE_EMIT("\x48\x83\xC4\x80");                     /* add rsp, -128 */
  for (index = 0; index < 8; index++) {               /* movups [rsp + 16 * index], xmm<index> */
    const unsigned char store[] = { 0x0F, 0x11, (unsigned char)(0x44 + 8 * index), 0x24, (unsigned char)(16 * index) };
    NACRE_EMIT_VALUE(store);
  }
  NACRE_EMIT("\x4C\x89\xDF\x48\xB8");                 /* mov rdi, r11; mov rax, enter */
  NACRE_EMIT_VALUE(enter);
  NACRE_EMIT("\xFF\xD0\x49\x89\xC3");                 /* call rax; mov r11, rax */
  for (index = 0; index < 8; index++) {
    const unsigned char load[] = { 0x0F, 0x10, (unsigned char)(0x44 + 8 * index), 0x24, (unsigned char)(16 * index) };
    NACRE_EMIT_VALUE(load);
  }
  NACRE_EMIT("\x48\x83\xEC\x80");                     /* sub rsp, -128 */
  NACRE_EMIT("\x58\x41\x59\x41\x58\x59\x5A\x5E\x5F"); /* pop them all */
  NACRE_EMIT("\x41\xFF\xE3");                         /* jmp r11 */
}

/* The page is filled once and then made executable, so it is never writable and executable together. */
NACRE_COLD void nacre_add_thunk_page(void) {
  unsigned char *page = (unsigned char *)mmap(NULL, NACRE_THUNK_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  nacre_callback *callbacks = page == MAP_FAILED ? NULL : (nacre_callback *)calloc(128, sizeof *callbacks), *callback;
  if (!callbacks) return;
  nacre_emit_entry(page);
  for (callback = callbacks; callback < callbacks + 128; callback++) {
    unsigned char *code = page + NACRE_THUNK_START + (callback - callbacks) * NACRE_THUNK_SIZE;
    const int32_t back = (int32_t)(page - code) - 19;
    memcpy(&callback->thunk, &code, sizeof code);
    NACRE_EMIT("\xF3\x0F\x1E\xFA\x49\xBB");           /* endbr64; mov r11, callback */
    NACRE_EMIT_VALUE(callback);
    NACRE_EMIT("\xE9");                               /* jmp page */
    NACRE_EMIT_VALUE(back);
    callback->next_spare = callback + 1 < callbacks + 128 ? callback + 1 : NULL;
  }
  if (mprotect(page, NACRE_THUNK_PAGE, PROT_READ | PROT_EXEC) == 0) {
    nacre_spare_callbacks = nacre_callback_pages[nacre_callback_page_count++] = callbacks;
  } else {
    munmap(page, NACRE_THUNK_PAGE);
    free(callbacks);
  }
}

/* These two are called with OP_REFCNT_LOCK held. */
NACRE_INLINE nacre_callback *nacre_claim_thunk(const nacre_signature *signature) {
  nacre_callback *callback;
  PERL_UNUSED_ARG(signature);
  if (!nacre_spare_callbacks && nacre_callback_page_count * 128 < NACRE_CALLBACK_LIMIT) nacre_add_thunk_page();
  if ((callback = nacre_spare_callbacks)) nacre_spare_callbacks = callback->next_spare;
  return callback;
}

NACRE_INLINE void nacre_return_thunk(nacre_callback *callback) {
  callback->next_spare = nacre_spare_callbacks;
  nacre_spare_callbacks = callback;
}

#define NACRE_THUNK_ADVICE \
  (nacre_callback_page_count ? "compile with a larger -DNACRE_CALLBACK_LIMIT" : "compile with -DNACRE_PORTABLE_THUNKS, since this system forbids generated code")
#else
#define NACRE_THUNK_COUNT 32
#define NACRE_EIGHT(each, high, ...) \
  each(high, 0, __VA_ARGS__) each(high, 1, __VA_ARGS__) each(high, 2, __VA_ARGS__) each(high, 3, __VA_ARGS__) \
  each(high, 4, __VA_ARGS__) each(high, 5, __VA_ARGS__) each(high, 6, __VA_ARGS__) each(high, 7, __VA_ARGS__)
#define NACRE_EACH_THUNK(each, ...) \
  NACRE_EIGHT(each, 0, __VA_ARGS__) NACRE_EIGHT(each, 1, __VA_ARGS__) NACRE_EIGHT(each, 2, __VA_ARGS__) NACRE_EIGHT(each, 3, __VA_ARGS__)
#define NACRE_THUNK(high, low, name, result, parameters, arguments, returning) \
  static result name##_##high##low parameters { nacre_entered_callback = name##_users[high * 8 + low]; returning name arguments; }
#define NACRE_THUNK_ADDRESS(high, low, name) (nacre_code)name##_##high##low,
#define NACRE_THUNKS(name, result, parameters, arguments, returning) \
  static nacre_callback *name##_users[NACRE_THUNK_COUNT]; \
  NACRE_EACH_THUNK(NACRE_THUNK, name, result, parameters, arguments, returning) \
  static const nacre_code name##_thunks[] = { NACRE_EACH_THUNK(NACRE_THUNK_ADDRESS, name) };
#define NACRE_THUNKS_OF(name) name##_thunks, name##_users

NACRE_INLINE nacre_callback *nacre_claim_thunk(const nacre_signature *signature) {
  int index;
  for (index = 0; index < NACRE_THUNK_COUNT; index++) {
    nacre_callback **user = signature->users + index;
    if (!*user) *user = (nacre_callback *)calloc(1, sizeof **user);
    if (!*user || (*user)->uses) continue;
    (*user)->thunk = signature->thunks[index];
    return *user;
  }
  return NULL;
}

NACRE_INLINE void nacre_return_thunk(nacre_callback *callback) { PERL_UNUSED_ARG(callback); }

#define NACRE_THUNK_ADVICE "use %callback_data, which needs no function pointer of its own"
#endif
