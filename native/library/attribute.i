/* A pair of get and set methods, as one member of the Perl object. */

#ifdef __cplusplus
%fragment("runtime:attributes");
#define NACRE_LASTING(VALUE) nacre::lasting(aTHX_ VALUE)
#else
#define NACRE_LASTING(VALUE) (VALUE)
#endif

/* The macro that a member added by %extend is reached through. */
%define %nacre_accessor(NAME, PARAMETERS, BODY, CLASS...)
%{
#define #@CLASS##_##NAME##PARAMETERS BODY
%}
%enddef

/* READING and WRITING are C expressions in `self_` and `val_`. */
%define %nacre_attribute(CLASS, TYPE, NAME, GETTER, READING)
%ignore CLASS::GETTER();
%ignore CLASS::GETTER() const;
%nacre_accessor(NAME##_get, (self_), %arg(READING), CLASS)
%extend CLASS {
  TYPE NAME;
}
%enddef

%define %attribute_readonly(CLASS, TYPE, NAME, GETTER, READING)
%immutable CLASS::NAME;
%nacre_attribute(%arg(CLASS), %arg(TYPE), NAME, GETTER, %arg(READING))
%enddef

%define %attribute_custom(CLASS, TYPE, NAME, GETTER, SETTER, READING, WRITING)
#if #SETTER != #NAME
%ignore CLASS::SETTER;
#else
%ignore CLASS::SETTER(TYPE);
%ignore CLASS::SETTER(TYPE const &);
#endif
%nacre_accessor(NAME##_set, (self_, val_), %arg(WRITING), CLASS)
%nacre_attribute(%arg(CLASS), %arg(TYPE), NAME, GETTER, %arg(READING))
%enddef

/* ARGUMENT is what the setter, if there is one, is given. */
%define %nacre_attribute_pair(CLASS, TYPE, NAME, GETTER, READING, ARGUMENT, SETTER...)
#if #SETTER != ""
%attribute_custom(%arg(CLASS), %arg(TYPE), NAME, GETTER, SETTER, %arg(READING), (self_)->SETTER(ARGUMENT))
#else
%attribute_readonly(%arg(CLASS), %arg(TYPE), NAME, GETTER, %arg(READING))
#endif
%enddef

%define %attribute(CLASS, TYPE, NAME, GETTER, SETTER...)
%nacre_attribute_pair(%arg(CLASS), %arg(TYPE), NAME, GETTER, NACRE_LASTING((self_)->GETTER()), val_, SETTER)
%enddef

%define %attributestring(CLASS, TYPE, NAME, GETTER, SETTER...)
%naturalvar CLASS::NAME;
%attribute(%arg(CLASS), %arg(TYPE), NAME, GETTER, SETTER)
%enddef

%define %attribute2(CLASS, TYPE, NAME, GETTER, SETTER...)
%keepalive(result, self) CLASS::NAME;
%nacre_attribute_pair(%arg(CLASS), %arg(TYPE), NAME, GETTER, &(self_)->GETTER(), *(val_), SETTER)
%enddef

%define %attributeval(CLASS, TYPE, NAME, GETTER, SETTER...)
%newobject CLASS::NAME;
%nacre_attribute_pair(%arg(CLASS), %arg(TYPE), NAME, GETTER, %arg(new TYPE((self_)->GETTER())), *(val_), SETTER)
%enddef

/* One method, which returns a reference, serves for both directions. ADDRESS and VALUE are `&` and `*`, or nothing. */
%define %nacre_attribute_reference(CLASS, TYPE, NAME, ADDRESS, VALUE, ACCESSOR...)
#if #ACCESSOR != ""
%attribute_custom(%arg(CLASS), %arg(TYPE), NAME, ACCESSOR, ACCESSOR, ADDRESS(self_)->ACCESSOR(), (self_)->ACCESSOR() = VALUE(val_))
#else
%attribute_custom(%arg(CLASS), %arg(TYPE), NAME, NAME, NAME, ADDRESS(self_)->NAME(), (self_)->NAME() = VALUE(val_))
#endif
%enddef

#define %attributeref(CLASS, TYPE, NAME, ACCESSOR...) %nacre_attribute_reference(%arg(CLASS), %arg(TYPE), NAME, , , ACCESSOR)

%define %attribute2ref(CLASS, TYPE, NAME, ACCESSOR...)
%keepalive(result, self) CLASS::NAME;
%nacre_attribute_reference(%arg(CLASS), %arg(TYPE), NAME, &, *, ACCESSOR)
%enddef

/* The older spelling, with the accessor before the name. */
%define %attribute_ref(CLASS, TYPE, ACCESSOR, NAME...)
#if #NAME != ""
%attributeref(%arg(CLASS), %arg(TYPE), NAME, ACCESSOR)
#else
%attributeref(%arg(CLASS), %arg(TYPE), ACCESSOR)
#endif
%enddef
