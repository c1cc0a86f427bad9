/* Type descriptors, and the table through which the modules in one interpreter share them. */

#include "errors.h"

#ifdef SWIG_TYPE_TABLE
#define NACRE_TABLE_SUFFIX "/" STRINGIFY(SWIG_TYPE_TABLE)
#else
#define NACRE_TABLE_SUFFIX ""
#endif
/* The number changes with the layout of swig_type_info or of a handle. */
#define NACRE_TABLE_KEY "Nacre::types/1" NACRE_TABLE_SUFFIX

typedef struct swig_type_info swig_type_info;
typedef swig_type_info *(*swig_dycast_func)(void **);
typedef void *(*swig_converter_func)(void *, int *);

/* A type that a pointer converts to. A list of them ends with an empty entry. */
typedef struct nacre_cast {
  swig_type_info *type;
  swig_converter_func convert;
  int is_terminal; /* it comes from %types, which may go round in circles, so it leads no further */
} nacre_cast;

/* This module wraps the class, and does not merely import or mention it. */
#define NACRE_WRAPPED_HERE 1
/* Perl can own one although it has no proxy class. */
#define NACRE_HAS_DESTRUCTOR 2

struct swig_type_info {
  MGVTBL vtable;    /* first, so that a handle's mg_virtual is its type */
  const char *name; /* "_p_Foo", a NUL, then its typedefs' names likewise, then an empty name */
  const char *str;  /* "Foo *|Alias *" */
  void *clientdata; /* the proxy class's name, if there is one */
  const nacre_cast *casts;
  void (*destroy)(pTHX_ void *);
  int flags;
  swig_dycast_func dcast;
  int (*leave)(pTHX_ void *, int); /* see nacre_leave */
  SV *(*perl_half)(pTHX_ void *);  /* for a class with directors: the Perl object that an address belongs to, if any */
};

#define NACRE_CONVERTER(name) static void *name(void *from, int *newmemory NACRE_UNUSED)
#define NACRE_DESTROYER(name) static void name(pTHX_ void *address NACRE_UNUSED)

/* What an interpreter knows of a type. It may change whenever another module loads. */
typedef struct nacre_known_type {
  swig_type_info *best; /* the fullest descriptor of the same type, from any module */
  HV *stash;
  STRLEN table_size;
} nacre_known_type;

NACRE_SHARED HV *nacre_type_table(pTHX) {
  SV *holder = *hv_fetch(PL_modglobal, NACRE_TABLE_KEY, sizeof NACRE_TABLE_KEY - 1, 1);
  if (!SvROK(holder)) sv_setsv(holder, sv_2mortal(newRV_noinc((SV *)newHV())));
  return (HV *)SvRV(holder);
}

/* By mangled name or by proxy class. */
NACRE_SHARED swig_type_info *nacre_registered_type(pTHX_ const char *name, size_t length) {
  SV **entry = hv_fetch(nacre_type_table(aTHX), name, (I32)length, 0);
  return entry ? INT2PTR(swig_type_info *, SvIVX(*entry)) : NULL;
}

/* A module that knows only a typedef's name reaches the class through one that knows the typedef. */
NACRE_SHARED swig_type_info *nacre_find_best_type(pTHX_ swig_type_info *type) {
  int step;
  for (step = 0; step < 2 && !(type->flags & NACRE_WRAPPED_HERE); step++) {
    swig_type_info *registered = nacre_registered_type(aTHX_ type->name, strlen(type->name));
    if (registered) type = registered;
  }
  return type;
}

NACRE_INLINE const char *nacre_class_name(const swig_type_info *type) { return type->clientdata ? (const char *)type->clientdata : type->name; }

NACRE_COLD nacre_known_type nacre_look_up_type(pTHX_ swig_type_info *type) {
  nacre_known_type known;
  known.best = nacre_find_best_type(aTHX_ type);
  known.stash = gv_stashpv(nacre_class_name(known.best->clientdata ? known.best : type), GV_ADD);
  known.table_size = 0;
  return known;
}

/* A module remembers the answer for its own types; code that uses the external runtime looks it up. */
static nacre_known_type nacre_know_type(pTHX_ swig_type_info *type) NACRE_UNUSED;

NACRE_SHARED int nacre_is_same_type(pTHX_ swig_type_info *one, swig_type_info *other) {
  one = nacre_know_type(aTHX_ one).best;
  other = nacre_know_type(aTHX_ other).best;
  return one == other || strEQ(one->name, other->name);
}

/* The common case: both types are this module's, and related by inheritance. */
NACRE_SHARED int nacre_upcast_within_module(const swig_type_info *from, const swig_type_info *to, void **address, int *allocated) {
  const nacre_cast *cast;
  for (cast = from->casts; cast && cast->type; cast++) {
    if (cast->type != to && (cast->is_terminal || !nacre_upcast_within_module(cast->type, to, NULL, NULL))) continue;
    if (address && *address && cast->convert) *address = cast->convert(*address, allocated);
    return cast->type == to || !address || nacre_upcast_within_module(cast->type, to, address, allocated);
  }
  return 0;
}

/* With no address, only says whether the conversion exists. */
NACRE_SHARED int nacre_upcast(pTHX_ swig_type_info *from, swig_type_info *to, void **address, int *allocated) {
  const nacre_cast *cast;
  if (from == to || nacre_is_same_type(aTHX_ from, to)) return 1;
  if (!from->casts) from = nacre_know_type(aTHX_ from).best;
  for (cast = from->casts; cast && cast->type; cast++) {
    if (cast->is_terminal ? !nacre_is_same_type(aTHX_ cast->type, to) : !nacre_upcast(aTHX_ cast->type, to, NULL, NULL)) continue;
    if (address && *address && cast->convert) *address = cast->convert(*address, allocated);
    return !address || nacre_upcast(aTHX_ cast->type, to, address, allocated);
  }
  return 0;
}

/* Whether one of the spellings between bars equals `wanted`, spaces aside. */
NACRE_COLD int nacre_is_spelled(const char *spellings, const char *wanted) {
  for (; spellings; spellings = strchr(spellings, '|') ? strchr(spellings, '|') + 1 : NULL) {
    const char *own = spellings, *other = wanted;
    for (;; own++, other++) {
      while (*own == ' ') own++;
      while (*other == ' ') other++;
      if (!*other || *own != *other) break;
    }
    if (!*other && (!*own || *own == '|')) return 1;
  }
  return 0;
}

NACRE_SHARED swig_type_info *nacre_query_type(pTHX_ const char *name) {
  HV *table = nacre_type_table(aTHX);
  swig_type_info *type = nacre_registered_type(aTHX_ name, strlen(name));
  HE *entry;
  for (hv_iterinit(table); !type && (entry = hv_iternext(table));) {
    swig_type_info *candidate = INT2PTR(swig_type_info *, SvIVX(HeVAL(entry)));
    if (candidate && nacre_is_spelled(candidate->str, name)) type = candidate;
  }
  return type ? nacre_find_best_type(aTHX_ type) : NULL;
}

NACRE_SHARED swig_type_info *SWIG_TypeDynamicCast(swig_type_info *type, void **address) {
  swig_type_info *derived;
  while (type && *address && type->dcast && (derived = type->dcast(address)) && derived != type) type = derived;
  return type;
}

NACRE_INLINE const char *SWIG_TypePrettyName(const swig_type_info *type) {
  return !type ? NULL : strrchr(type->str, '|') ? strrchr(type->str, '|') + 1 : type->str;
}

#define SWIG_TypeQuery(name) nacre_query_type(aTHX_ name)
#define SWIG_MangledTypeQuery(name) nacre_query_type(aTHX_ name)
#define SWIG_TypeName(type) ((type)->name)
#define SWIG_TypeProxyName(type) nacre_class_name(type)
#define SWIG_Perl_TypeProxyName SWIG_TypeProxyName
#define SWIG_TypeClientData(type, data) ((type)->clientdata = (data))
