import type { Location } from '../source/location.js';
import type { Parameter, Type } from './types.js';

/** One parameter, or several for a multi-argument typemap. `SWIGTYPE` is an unknown named type. */
export type Pattern = readonly Parameter[];

/** A name, with the type of a specialized fragment such as "SWIG_From"{int}. */
export interface FragmentName {
  readonly name: string;
  readonly type: Type | undefined;
}

/** One pattern's typemap: a %typemap with several patterns gives several of these. */
export interface TypemapDefinition {
  readonly kind: 'typemap';
  readonly location: Location;
  readonly method: string;
  readonly pattern: Pattern;
  /** Names and array sizes may hold special variables, and a type may be one (an unknown type named "$*1_ltype"). */
  readonly locals: readonly Parameter[];
  /** With its braces if it was written in braces without `noblock=1`. Template parameters are substituted. */
  readonly code: string;
  /** Without quotes, and without "fragment". */
  readonly attributes: ReadonlyMap<string, string>;
  readonly fragments: readonly FragmentName[];
}

/** `%typemap(in) T = U;`, or `%typemap(in) T;` which has no source and deletes. */
export interface TypemapCopy {
  readonly kind: 'typemap-copy';
  readonly location: Location;
  readonly method: string;
  readonly target: Pattern;
  readonly source: Pattern | undefined;
}

export interface Apply {
  readonly kind: 'apply';
  readonly location: Location;
  readonly source: Pattern;
  readonly targets: readonly Pattern[];
}

export interface Clear {
  readonly kind: 'clear';
  readonly location: Location;
  readonly targets: readonly Pattern[];
}

export interface FragmentDefinition {
  readonly kind: 'fragment';
  readonly location: Location;
  readonly name: FragmentName;
  readonly section: string;
  /** Without enclosing braces. */
  readonly code: string;
  readonly dependencies: readonly FragmentName[];
}

/** `%fragment("name");` */
export interface FragmentRequest {
  readonly kind: 'fragment-request';
  readonly location: Location;
  readonly name: FragmentName;
}

/** `%{ %}`, %inline's code, %insert and its short forms; %perlcode is the section "perl". */
export interface Insertion {
  readonly kind: 'insert';
  readonly location: Location;
  readonly section: string;
  readonly code: string;
}

/** `%native(perlName) cName;` */
export interface NativeFunction {
  readonly kind: 'native';
  readonly location: Location;
  readonly perlName: string;
  readonly cName: string;
}

/** One entry of %types: `type`, or `type = convertsTo` with optional conversion code. */
export interface TypeRequest {
  readonly kind: 'types';
  readonly location: Location;
  readonly type: Type;
  readonly convertsTo: Type | undefined;
  readonly code: string | undefined;
}

export type Directive =
  TypemapDefinition | TypemapCopy | Apply | Clear | FragmentDefinition | FragmentRequest | Insertion | NativeFunction | TypeRequest;
