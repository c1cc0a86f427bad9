/* What reading and writing containers share. No standard container is named here: their headers come later. */

#include "exceptions.h"
#include "text.h"

namespace nacre {

template <bool Value> using Flag = std::integral_constant<bool, Value>;
template <class...> struct Types {};
template <size_t...> struct Indexes {};
template <size_t Count, size_t... Rest> struct IndexesBelow : IndexesBelow<Count - 1, Count - 1, Rest...> {};
template <size_t... All> struct IndexesBelow<0, All...> : Indexes<All...> {};

template <class... Converters> struct AllUsable : std::true_type {};
template <class First, class... Rest> struct AllUsable<First, Rest...> : Flag<First::is_usable && AllUsable<Rest...>::value> {};

/* Asks `Question` only if `Condition` holds, since asking may not compile otherwise. */
template <bool Condition, class Question> struct Given : Flag<Question::value> {};
template <class Question> struct Given<false, Question> : std::false_type {};

template <class T, class = void> struct IsComplete : std::false_type {};
template <class T> struct IsComplete<T, decltype((void)sizeof(T))> : std::true_type {};

/* A standard container claims to be copyable whatever it holds. */
template <class T, class = void> struct IsCopyable : std::is_copy_constructible<T> {};
template <class First, class Second> struct IsCopyable<std::pair<First, Second> > : Flag<IsCopyable<Bare<First> >::value && IsCopyable<Second>::value> {};
template <class T> struct IsCopyable<T, typename std::enable_if<sizeof(typename T::allocator_type) && !std::is_same<T, typename T::value_type>::value>::type>
    : Given<std::is_copy_constructible<T>::value, IsCopyable<typename T::value_type> > {};

template <class T> struct IsMovable : Given<IsComplete<T>::value, std::is_move_constructible<T> > {};

template <class T> inline void delete_if(void *address, std::true_type) { delete (T *)address; }
template <class T> inline void delete_if(void *, std::false_type) {}
template <class T> inline void delete_copy(void *address) { delete_if<T>(address, Given<IsComplete<T>::value, std::is_destructible<T> >()); }

/* The argument or variable that is being converted. */
struct Origin {
  const nacre_call *call;
  const char *site;
  int text_flags;
  const char *swig_element; /* set where SWIG has its own words for a failure: the element type that they name */
  HV *lenders;              /* set if the data will be written back: the Perl objects behind its pointers */
};

/* An element's position. Its text is built only when something is wrong. */
struct Place {
  const Origin &origin;
  const Place *outer;
  SSize_t index;
  SV *key;
  explicit Place(const Origin &start) : origin(start), outer(NULL), index(0), key(NULL) {}
  explicit Place(const Place *container) : origin(container->origin), outer(container), index(0), key(NULL) {}
};

NACRE_COLD void append_position(pTHX_ SV *text, const Place &place) {
  if (!place.outer) return;
  if (place.outer->outer) append_position(aTHX_ text, *place.outer);
  else sv_catpvs(text, ", element ");
  if (place.key) Perl_sv_catpvf(aTHX_ text, "{%" SVf "}", SVfARG(place.key));
  else Perl_sv_catpvf(aTHX_ text, "[%" IVdf "]", (IV)place.index);
}

/* The place as a site, for the converters that report their own errors. */
NACRE_SHARED const char *site_of(pTHX_ const Place &place) {
  SV *text = nacre_error_at(aTHX_ place.origin.call, place.origin.site, SWIG_TypeError, "");
  append_position(aTHX_ text, place);
  return SvPVX(text) + sizeof "TypeError";
}

NACRE_COLD NACRE_NORETURN void reject(pTHX_ const Place &place, int status, const char *expected, SV *value, SSize_t length = -1) {
  const Origin &origin = place.origin;
  SV *message = nacre_error_at(aTHX_ origin.call, origin.site, SWIG_ArgError(status), "");
  append_position(aTHX_ message, place);
  Perl_sv_catpvf(aTHX_ message, ": expected %s, got ", expected);
  if (length < 0) nacre_describe(aTHX_ message, value);
  else Perl_sv_catpvf(aTHX_ message, "one of %" IVdf, (IV)length);
  if (origin.swig_element && origin.call && origin.call->function && isDIGIT(*origin.site))
    Perl_croak(aTHX_ "RuntimeError Type error in argument %d of %s. Expected an array of %s: %" SVf,
               atoi(origin.site), NACRE_NAME_OF(origin.call->function), origin.swig_element, SVfARG(message));
  croak_sv(message);
}

/* A call frame on a stack of its own, in which a typemap converts one element as if it were the only argument or result. */
struct ElementFrame : nacre_call {
#ifdef NACRE_MANY_INTERPRETERS
  PerlInterpreter *my_perl;
#endif
  ElementFrame(pTHX_ const nacre_call *outer, SV *element) : nacre_call() {
    dSP;
#ifdef NACRE_MANY_INTERPRETERS
    this->my_perl = my_perl;
#endif
    PUSHSTACKi(PERLSI_MAGIC);
    XPUSHs(element);
    PUTBACK;
    ax = (I32)(SP - PL_stack_base);
    items = 1;
    arguments = SP;
    NACRE_SET_INTERPRETER(this);
    if (outer) cv = outer->cv, function = outer->function;
  }
  ~ElementFrame() { POPSTACK; }
};

/* Deletes a C++ object together with Perl's mortals. */
template <class T> struct Keeper {
  static int end(pTHX_ SV *, MAGIC *magic) {
    delete (T *)magic->mg_ptr;
    return 0;
  }
  static int leave_behind(pTHX_ MAGIC *magic, CLONE_PARAMS *) {
    magic->mg_ptr = NULL;
    return 0;
  }
  static T &until_statement_ends(pTHX_ T *object) {
    static const MGVTBL vtable = { 0, 0, 0, 0, end, 0, leave_behind, 0 };
    sv_magicext(sv_newmortal(), NULL, PERL_MAGIC_ext, &vtable, (const char *)object, 0)->mg_flags |= MGf_DUP;
    return *object;
  }
};

/* Stands for a type that cannot cross as an element. Its container crosses only as an object. */
struct Unusable {
  static const bool is_usable = false;
};

}
