import { $B, builtins, call, namesOf, type Py, raise } from '../brython.ts';
import { changed, childrenOf, compiled } from '../syntax-tree.ts';
import { replace, replaceSlot } from './replace.ts';

/** Brython settles as it compiles that `open` is the built-in, though a test may put another in the module. */
function mendBuiltInNames(): void {
  const { prototype } = $B.ast.Name;
  const { to_js: toJs } = prototype;
  prototype.to_js = function (scopes: Py) {
    const js = toJs.call(this, scopes);
    const isBuiltIn = js === `_b_.${this.id}` && !this.id.startsWith('_') && !scopes.namespaces;
    return isBuiltIn ? `(frame[3].${this.id} ?? ${js})` : js;
  };
}

/** Brython keeps what a `case` captures among the locals, even a `global` or a `nonlocal`. */
function mendCaptures(): void {
  const { Assign, match_case: Case, Name, Store } = $B.ast;
  const { to_js: toJs } = Case.prototype;
  const captures = (node: Py): string[] => [
    node.name,
    node.rest,
    ...childrenOf(node).flatMap(captures),
  ];
  Case.prototype.to_js = function (scopes: Py): string {
    const { globals, nonlocals } = scopes.findLast((scope: Py) => !scope.parent);
    const shared = captures(this.pattern).filter((id) => globals.has(id) || nonlocals.has(id));
    if (shared.length === 0) return toJs.call(this, scopes);
    const place = { lineno: this.pattern.lineno, col_offset: 0 };
    const guard = compiled(() => {
      const moves = shared.map((id) => {
        const move = new Assign(
          [changed(new Name(id, new Store()), place)],
          compiled(() => `locals.${id}`),
        );
        return changed(move, place).to_js(scopes);
      });
      const test = $B.is_none(this.guard) ? true : $B.js_from_ast(this.guard, scopes);
      return `((() => { ${moves.join(';')} })(), ${test})`;
    });
    return toJs.call(changed(this, { guard }), scopes);
  };
}

/** Brython gives a `__dict__` to an object that has only `__slots__`. */
function mendSlots(): void {
  replace($B.getset_descriptor, '$factory', (make, kind, name, accessors) => {
    if (name !== '__dict__' || !kind.$slots) return make(kind, name, accessors);
    const [get, set] = accessors;
    const getIfAny = (self: Py): Py =>
      namesOf(self) || $B.instance_has_dict($B.get_class(self))
        ? get(self)
        : raise('AttributeError', `'${$B.class_name(self)}' object has no attribute '__dict__'`);
    return make(kind, name, [getIfAny, set]);
  });
}

export function mendNames(): void {
  mendCaptures();
  mendSlots();
  mendBuiltInNames();
  replace(builtins, 'dir', (namesIn, ...values) => builtins.sorted(namesIn(...values)));
  // Brython hides any error from a module's `__getattr__`.
  replaceSlot($B.module, 'tp_getattro', (getAttribute, module, name) => {
    const lookUp = namesOf(module).__getattr__;
    const isMissing = lookUp && builtins.object.tp_getattro(module, name) === $B.NULL;
    if (!isMissing) return getAttribute(module, name);
    try {
      return call(lookUp, name);
    } catch (error) {
      $B.RAISE_IF_NOT(error, builtins.AttributeError);
      return $B.NULL;
    }
  });
  $B.make_getattr($B.module);
}
