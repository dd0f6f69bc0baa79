// Highlighting for C, assembly and IR. Tokens get classes, and code.css gives those their colours.

import { cpp } from '@codemirror/lang-cpp';
import { StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tagHighlighter, tags } from '@lezer/highlight';

const classes = syntaxHighlighting(
  tagHighlighter([
    { tag: tags.keyword, class: 'tok-keyword' },
    { tag: tags.typeName, class: 'tok-type' },
    { tag: [tags.number, tags.bool, tags.null, tags.escape], class: 'tok-number' },
    { tag: [tags.string, tags.character], class: 'tok-string' },
    { tag: tags.comment, class: 'tok-comment' },
    { tag: [tags.meta, tags.processingInstruction], class: 'tok-directive' },
    { tag: [tags.labelName, tags.function(tags.variableName)], class: 'tok-label' },
    { tag: [tags.heading, tags.function(tags.definition(tags.variableName))], class: 'tok-symbol' },
    { tag: tags.atom, class: 'tok-register' },
  ]),
);

/** Makes a language whose token is that of the first rule to match. A rule with `after` needs that before it on the line. */
function byRules(rules: readonly { match: RegExp; token: string | null; after?: RegExp }[]): Extension {
  return StreamLanguage.define({
    token(stream) {
      if (stream.eatSpace()) return null;
      const before = stream.string.slice(0, stream.pos);
      const rule = rules.find(({ match, after }) => (after?.test(before) ?? true) && stream.match(match));
      if (!rule) stream.next();
      return rule?.token ?? null;
    },
  });
}

const string = { match: /^"(?:[^"\\]|\\.)*"/, token: 'string' };
const number = { match: /^[$#]?-?\d(?:e[+-]|[\w.])*/, token: 'number' };
const lineStart = /^\s*$/;

const assembly = byRules([
  { match: /^\.L[\w.$]*:?/, token: 'labelName' },
  { match: /^\S+:$/, token: 'heading', after: lineStart },
  { match: /^(?:#|\/\/).*/, token: 'comment', after: lineStart },
  { match: /^\.\w+/, token: 'meta', after: lineStart },
  { match: /^[\w.]+/, token: 'keyword', after: lineStart },
  string,
  { match: /^(?:%\w+(?=\((?!\d\)))|:\w+:|@\w+|(?:[su]xt[bhwx]|ls[lr]|asr)\b)/, token: 'meta' },
  { match: /^(?:%\w+|(?:[xwbhsdqv]\d\d?(?:\.\w+)?|f?[ast]\d\d?|[xw]zr|zero|ra|[sgtf]p)\b)/, token: 'atom' },
  number,
  { match: /^[\w.$]+/, token: 'labelName' },
]);

const ir = byRules([
  { match: /^;.*/, token: 'comment' },
  string,
  { match: /^%\w+/, token: 'atom' },
  { match: /^@[\w.$]+/, token: 'heading' },
  { match: /^b\d+\b:?/, token: 'labelName' },
  { match: /^[ifv]\d+\w*/, token: 'typeName' },
  { match: /^\w+/, token: 'keyword', after: /^\s*(?:%.*= )?$/ },
  number,
  { match: /^\w+(?:=\w+)?/, token: 'meta' },
]);

export const languages = {
  c: [cpp(), classes],
  assembly: [assembly, classes],
  ir: [ir, classes],
} satisfies Record<string, Extension>;
