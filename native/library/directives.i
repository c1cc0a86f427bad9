/* Directives that are other spellings of %feature and %rename. */

#define %ignore %rename("$ignore")
#define %ignorewarn(message) %rename("$ignore:" message)

#define %immutable %feature("immutable")
#define %noimmutable %feature("immutable", "0")
#define %clearimmutable %feature("immutable", "")
#define %mutable %feature("immutable", "")

#define %exception %feature("except")
#define %noexception %feature("except", "0")
#define %clearexception %feature("except", "")
#define %allowexception %feature("allowexcept")
#define %noallowexception %feature("allowexcept", "0")
#define %clearallowexception %feature("allowexcept", "")
#define %exceptionvar %feature("exceptvar")
#define %noexceptionvar %feature("exceptvar", "0")
#define %clearexceptionvar %feature("exceptvar", "")
#define %exceptionclass %feature("exceptionclass")
#define %noexceptionclass %feature("exceptionclass", "0")
#define %clearexceptionclass %feature("exceptionclass", "")
#define %catches(types...) %feature("catches", "(" %str(types) ")")
#define %clearcatches %feature("catches", "")

#define %newobject %feature("new")
#define %nonewobject %feature("new", "0")
#define %clearnewobject %feature("new", "")
#define %delobject %feature("del")
#define %nodelobject %feature("del", "0")
#define %cleardelobject %feature("del", "")
#define %refobject %feature("ref")
#define %norefobject %feature("ref", "0")
#define %clearrefobject %feature("ref", "")
#define %unrefobject %feature("unref")
#define %nounrefobject %feature("unref", "0")
#define %clearunrefobject %feature("unref", "")

#define %nodefault %feature("nodefault", "1")
#define %default %feature("nodefault", "0")
#define %clearnodefault %feature("nodefault", "")
#define %makedefault %feature("nodefault", "")
#define %nodefaultctor %feature("nodefaultctor", "1")
#define %defaultctor %feature("nodefaultctor", "0")
#define %clearnodefaultctor %feature("nodefaultctor", "")
#define %nodefaultdtor %feature("nodefaultdtor", "1")
#define %defaultdtor %feature("nodefaultdtor", "0")
#define %clearnodefaultdtor %feature("nodefaultdtor", "")
#define %copyctor %feature("copyctor", "1")
#define %nocopyctor %feature("copyctor", "0")
#define %clearcopyctor %feature("copyctor", "")

#define %naturalvar %feature("naturalvar")
#define %nonaturalvar %feature("naturalvar", "unnatural")
#define %clearnaturalvar %feature("naturalvar", "")
#define %valuewrapper %feature("valuewrapper")
#define %clearvaluewrapper %feature("valuewrapper", "")
#define %novaluewrapper %feature("novaluewrapper")
#define %clearnovaluewrapper %feature("novaluewrapper", "")

#define %callback(format) %feature("callback", `format`)
#define %nocallback %feature("callback", "0")
#define %clearcallback %feature("callback", "")
#define %contract %feature("contract")
#define %nocontract %feature("contract", "0")
#define %clearcontract %feature("contract", "")
#define %varargs(parameters...) %feature("varargs", %str(parameters))
#define %warnfilter(numbers...) %feature("warnfilter", %str(numbers))
#define %director %feature("director")
#define %nodirector %feature("director", "0")
#define %cleardirector %feature("director", "")
#define %shadow %feature("shadow")

/* Accepted for the sake of files shared with other languages; Perl has no use for them. */
#define %nspace %feature("nspace")
#define %nonspace %feature("nspace", "0")
#define %clearnspace %feature("nspace", "")
#define %nspacemove(space) %feature("nspace", #space)
#define %fastdispatch %feature("fastdispatch")
#define %nofastdispatch %feature("fastdispatch", "0")
#define %clearfastdispatch %feature("fastdispatch", "")
#define %implicitconv %feature("implicitconv")
#define %noimplicitconv %feature("implicitconv", "0")
#define %clearimplicitconv %feature("implicitconv", "")

/* %keepalive(result, self) and its kin: the first stays valid because it holds on to the second. */
#define %keepalive(holder, held...) %feature("keepalive", `holder` "," `held`)

/* Offers declarations to Exporter: under :all, under :functions, :constants or :variables, and under the tags given. */
#define %export(tags...) %feature("export", "1 " `tags`)
#define %noexport %feature("export", "0")

/* Members are also methods: `$object->name` and `$object->name($value)`. */
#define %accessors %feature("accessors")
#define %noaccessors %feature("accessors", "0")

/* Perl calls FUNCTION on each pointer of this type that it owns, unless the program has called it already. */
%define %destructor(POINTER_TYPE, FUNCTION)
%typemap(destructor) POINTER_TYPE %{ FUNCTION($1); %}
%delobject FUNCTION;
%enddef

%define %aggregate_check(TYPE, NAME, FIRST, ...)
%wrapper %{
static int NAME(TYPE value) {
  static const TYPE allowed[] = { FIRST, ##__VA_ARGS__ };
  size_t index;
  for (index = 0; index < sizeof allowed / sizeof *allowed; index++)
    if (allowed[index] == value) return 1;
  return 0;
}
%}
%enddef

%define DYNAMIC_CAST(DESCRIPTOR, FUNCTION)
%init %{
  DESCRIPTOR->dcast = (swig_dycast_func)FUNCTION;
%}
%enddef

#ifdef NACRE_MODULE_VERSION
%define %nacre_version(VERSION)
%insert("version") %{VERSION%}
%enddef
%nacre_version(NACRE_MODULE_VERSION)
#endif
