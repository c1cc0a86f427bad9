/** Tells a library's own headers, which must be read with the one that is wrapped, from the system's and other libraries'. */
import path from 'node:path';
import type { Header } from './include-tree.js';

const STANDARD_NAMES = `alloca assert complex ctype dirent dlfcn endian errno fcntl features fenv float getopt glob grp iconv inttypes
  iso646 langinfo libintl limits locale malloc math memory netdb poll pthread pwd regex sched semaphore setjmp signal stdalign stdarg
  stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string strings syslog termios tgmath threads time uchar unistd utime
  wchar wctype`;
const STANDARD = new RegExp(`^(?:${STANDARD_NAMES.split(/\s+/).join('|')})\\.h$|^(?:sys|bits|gnu|linux|asm|arpa|net|netinet)/`);
const CONFIGURATION = /conf|version|export|target/i;

export function isInside(folder: string, file: string): boolean {
  return file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** The letters that a library's file names start with: "lzm" for lzma.h and lzma/base.h. */
function family(name: string): string {
  return name.toLowerCase().replace(/^lib/, '').slice(0, 3);
}

function belongsWith(header: Header, main: Header, systemDirs: readonly string[]): boolean {
  const isInSystem = systemDirs.some((folder) => isInside(folder, header.path));
  // The headers of the C++ standard library have no extension.
  if (isInSystem && (STANDARD.test(header.name) || /[/\\]c\+\+[/\\]/.test(header.path))) return false;
  const home = path.dirname(main.path);
  if (header.isQuoted || (!systemDirs.includes(home) && isInside(home, header.path))) return true;
  if (header.name.includes('/') && main.name.includes('/')) return header.name.split('/')[0] === main.name.split('/')[0];
  return family(header.name) === family(main.name) || CONFIGURATION.test(path.basename(header.name));
}

/** In the order in which they are included. */
export function companionsOf(main: Header, systemDirs: readonly string[]): Header[] {
  const visit = (parent: Header): Header[] =>
    parent.includes.filter((header) => belongsWith(header, main, systemDirs)).flatMap((header) => [header, ...visit(header)]);
  return visit(main);
}
