const LABEL = /^([A-Za-z_][\w.$]*|\.L__const[\w.$]*):/;
const NAME = /[A-Za-z_][\w.$]*/g;
const COMMENT = /(?:#|\/\/|;) .*/g;
const DATA = /^\s*\.type\s+([\w.$]+),\s*[@%]\w*object/gm;
const DESCRIBES_A_SYMBOL = /^\s*\.(?:globl|weak|hidden|type|size|section|set|local|comm|string|asci[iz]|addrsig_sym)\b/;

/** The name in `_wrap_NAME`, plain or mangled, without what tells overloads apart. */
function wrappedName(label: string): string | undefined {
  const mangled = /(\d+)_wrap_/.exec(label);
  const start = mangled ? mangled.index + (mangled[1]?.length ?? 0) : 0;
  const plain = label.startsWith('_Z') && mangled ? label.slice(start, start + Number(mangled[1])) : label;
  return /^_?_wrap_(\w+?)(?:__SWIG_\d+)?$/.exec(plain)?.[1];
}

/** Reads a wrapper's assembly, and answers which low-level subs need a symbol, directly or through inline code. */
export function indexCallers(assembly: string): (symbol: string) => Set<string> {
  const users = new Map<string, Set<string>>();
  // Every sub reaches the table of types, and so every destructor. Of data, only a vtable passes a need on.
  const data = new Set(Array.from(assembly.matchAll(DATA), ([, name = '']) => name).filter((name) => !name.startsWith('_ZT')));
  let current = '';
  for (const line of assembly.replace(COMMENT, '').split('\n')) {
    const label = LABEL.exec(line)?.[1];
    if (label) {
      current = data.has(label) ? '' : label;
    } else if (!DESCRIBES_A_SYMBOL.test(line)) {
      // The first word is the instruction.
      for (const name of line.match(NAME)?.slice(1) ?? []) users.set(name, (users.get(name) ?? new Set<string>()).add(current));
    } else if (/^\s*\.set\b/.test(line)) {
      const [, alias = '', target = ''] = line.match(NAME) ?? [];
      users.set(target, (users.get(target) ?? new Set<string>()).add(alias));
    }
  }

  return (symbol) => {
    const subs = new Set<string>();
    const reached = new Set([symbol]);
    for (const name of reached) {
      const wrapped = wrappedName(name);
      if (wrapped) subs.add(wrapped);
      else for (const user of users.get(name) ?? []) reached.add(user);
    }
    return subs;
  };
}
