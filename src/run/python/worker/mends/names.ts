import { $B, builtins, call, namesOf, type Py } from '../brython.ts';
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

export function mendNames(): void {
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
