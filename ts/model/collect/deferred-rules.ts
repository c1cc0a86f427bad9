import type { Statement } from '../../parse/syntax.js';
import type { Context, RuleHome } from '../context.js';
import type { Site } from '../entities.js';
import type { Scope } from '../scope.js';

export function homeOf(scope: Scope): RuleHome {
  return { anchor: undefined, path: scope.ruleNames[0] ?? '' };
}

export function homeWithin(home: RuleHome, name: string): RuleHome {
  return { anchor: home.anchor, path: home.path === '' ? name : `${home.path}::${name}` };
}

/** Rules take effect where they are written, even in a template or %extend whose body is collected later. */
export function scanDeferredRules(context: Context, statements: readonly Statement[], home: RuleHome, site: Site): void {
  for (const statement of statements) {
    context.deferredTimes.set(statement, context.rules.length);
    switch (statement.kind) {
      case 'rename':
      case 'namewarn':
      case 'feature':
        context.rules.push({ syntax: statement, home, site });
        break;
      case 'extend':
        scanDeferredRules(context, statement.members, statement.name ? homeWithin(home, statement.name.last.name) : home, site);
        break;
      case 'template':
        if (statement.declaration.kind === 'declaration') scanDeferredRules(context, [statement.declaration], home, site);
        break;
      case 'declaration':
        if (statement.definition?.kind === 'class') {
          const { name, members } = statement.definition;
          scanDeferredRules(context, members, name ? homeWithin(home, name.last.name) : home, site);
        }
        break;
      default:
    }
  }
}
