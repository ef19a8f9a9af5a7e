// The tree that a template is parsed into. It is plain data, and is only ever interpreted.

export type Arguments = ReadonlyMap<string, Expression>;

export interface Call {
  name: string;
  args: Arguments;
}

export type Operator =
  'or' | 'and' | 'in' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '~' | '+' | '-' | '*' | '/' | '%';

export type Expression = { line: number } & (
  | { type: 'literal'; value: string | number | boolean }
  | { type: 'array'; items: Expression[] }
  | { type: 'variable'; name: string; keys: Expression[]; text: string }
  | { type: 'not'; operand: Expression }
  | { type: 'binary'; operator: Operator; left: Expression; right: Expression }
  | { type: 'test'; name: string; operand: Expression; args: Expression[] }
  | ({ type: 'filter'; operand: Expression } & Call)
  | ({ type: 'function' } & Call)
  | ({ type: 'macro'; namespace: string } & Call)
);

/** Of an `if`. Its `else` has no condition. */
export interface Branch {
  condition: Expression | null;
  body: Statement[];
}

export interface Loop {
  key: string | null;
  item: string;
  over: Expression;
  body: Statement[];
  otherwise: Statement[];
}

export type Statement = { line: number } & (
  | { type: 'text'; text: string }
  | { type: 'output'; value: Expression }
  | { type: 'set'; name: string; value: Expression; isGlobal: boolean }
  | { type: 'if'; branches: Branch[] }
  | ({ type: 'for' } & Loop)
  | { type: 'break' | 'continue' }
  | { type: 'block'; name: string }
  | { type: 'include'; names: string[]; isOptional: boolean }
  | { type: 'filter'; call: Call; body: Statement[] }
);

export type ExpressionOf<Type> = Extract<Expression, { type: Type }>;
export type StatementOf<Type> = Extract<Statement, { type: Type }>;

export interface Macro {
  /** Each with its default, if it has one. */
  parameters: Map<string, Expression | null>;
  body: Statement[];
}

export interface Template {
  /** As errors name it. */
  file: string;
  parent: { name: string; line: number } | null;
  body: Statement[];
  blocks: Map<string, Statement[]>;
  macros: Map<string, Macro>;
  /** Template names by namespace. */
  imports: Map<string, string>;
}
