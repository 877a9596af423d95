/** A part of an XPath expression. The kinds tell apart only what analysis and rewriting need. */
export interface Syntax {
  readonly kind: SyntaxKind;
  /** What it means depends on the kind. Names are as they were written. */
  readonly label: string;
  /** In the order of the source. */
  readonly operands: readonly Syntax[];
  /** The variables that are in scope in the last operand only. */
  readonly binds?: readonly string[];
  /** Of a function reference. */
  readonly arity?: number;
  readonly start: number;
  readonly end: number;
}

export type SyntaxKind =
  /** The label is the string, without its quotes. */
  | 'string'
  | 'number'
  | 'variable'
  /** `.` */
  | 'context'
  /** `f(a, b)` and `a => f(b)` alike; the label is the name. */
  | 'call'
  /** The `?` in `f(?, b)`. */
  | 'placeholder'
  /** `f#2` */
  | 'reference'
  /** `function($a) { body }` */
  | 'function'
  /** One variable of `for`, `let`, `some` or `every`: its value, and all that follows. */
  | 'binding'
  /** `a/b` or `a//b`, with the slashes as its label. */
  | 'path'
  /** `a ! b` */
  | 'mapping'
  /** `a[b]` */
  | 'filter'
  /** `/`, `/a` or `//a`, with the first step as its operand. */
  | 'root'
  /** An axis step, with a label such as `l`, `attribute::n` or `self::element()`. */
  | 'step'
  /** `?key`, which looks into the context item. */
  | 'lookup'
  /** `(a)` or `()` */
  | 'group'
  /** All else, such as `a + b`, `if` and `map { }`; the label is the operator or keyword. */
  | 'operation';

/** A part and all that is within it, outermost first. */
export function partsOf(syntax: Syntax): Syntax[] {
  const parts = [syntax];
  for (const part of parts) for (const operand of part.operands) parts.push(operand);
  return parts;
}

/** Gives the source for a part, or undefined to leave it. `edited` gives the new source of a part within it. */
export type Edit = (part: Syntax, edited: (inner: Syntax) => string) => string | undefined;

/** The source of `syntax` with some parts replaced. All else stays as it was written. */
export function editSource(source: string, syntax: Syntax, edit: Edit): string {
  const withOperands = ({ start, end, operands }: Syntax): string => {
    let text = '';
    let copied = start;
    for (const operand of operands) {
      text += source.slice(copied, operand.start) + edited(operand);
      copied = operand.end;
    }
    return text + source.slice(copied, end);
  };
  const edited = (part: Syntax): string => edit(part, edited) ?? withOperands(part);
  return edited(syntax);
}
