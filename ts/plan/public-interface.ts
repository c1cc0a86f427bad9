import type { Location } from '../source/location.js';

/** One way to call a sub from Perl. */
export interface CallForm {
  /** What the Perl caller passes, without the invocant. */
  readonly arguments: readonly { readonly name: string; readonly isOptional: boolean }[];
  /** What comes back: the C result (named ""), then the OUTPUT parameters. */
  readonly results: readonly { readonly name: string }[];
  readonly cDeclaration: string;
  readonly documentation: string;
}

export interface PublicSub {
  readonly perlName: string;
  readonly role: 'free' | 'method' | 'static' | 'constructor';
  /** One an overload. */
  readonly forms: readonly CallForm[];
  readonly location: Location;
}

export interface PublicValue {
  readonly perlName: string;
  /** A `member` is `$object->{name}`; the others are package variables (a constant is a sub with -const). */
  readonly role: 'variable' | 'constant' | 'member';
  readonly type: string;
  readonly isWritable: boolean;
  readonly documentation: string;
}

export interface PublicPackage {
  readonly packageName: string;
  readonly documentation: string;
  readonly basePackages: readonly string[];
  /** The Perl operators that it overloads. */
  readonly operators: readonly string[];
  readonly subs: readonly PublicSub[];
  readonly values: readonly PublicValue[];
}

/** What a Perl programmer sees of a module: the source of its POD. */
export interface PublicInterface {
  readonly moduleName: string;
  readonly constantsAreSubs: boolean;
  readonly main: PublicPackage;
  readonly classes: readonly PublicPackage[];
}
