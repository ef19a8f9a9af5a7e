import { $B, builtins, call, isA, None, type Py, raise } from '../brython.ts';
import { changed, compiled, raw } from '../syntax-tree.ts';
import { settleContext } from './handling.ts';
import { replace, replaceMethod } from './replace.ts';

/** Brython lets a stray StopIteration end the generator quietly. */
export function refusingStopIteration(body: Py[]): Py[] {
  return [raw('try {'), ...body, raw('} catch (error) { throw $B.escaped(error, frame) }')];
}

function escaped(error: Py, frame: Py): Py {
  if (!error.ob_type || !isA(error, 'StopIteration')) return error;
  $B.set_exc(error, frame);
  const fault = call(builtins.RuntimeError, 'generator raised StopIteration');
  return Object.assign(fault, { __cause__: error, suppress_context: true });
}

/** `yield from`. Brython's loses its frame, and skips an item after a `throw`. */
function* delegate(source: Py): Generator<Py, Py, Py> {
  const items = builtins.iter(source);
  const method = (name: string): Py => $B.$getattr(items, name, None);
  let [sent, thrown]: Py[] = [None];
  for (;;) {
    let item: Py;
    try {
      if (thrown) item = call(method('throw'), thrown);
      else item = sent === None ? builtins.next(items) : call($B.$getattr(items, 'send'), sent);
    } catch (error) {
      if (isA(error, 'StopIteration')) return $B.$getattr(error, 'value');
      throw error;
    }
    try {
      thrown = undefined;
      sent = yield item;
    } catch (error) {
      const isClosing = isA(error, 'GeneratorExit');
      if (isClosing && method('close') !== None) call(method('close'));
      if (isClosing || method('throw') === None) throw error;
      thrown = error;
    }
  }
}

function mendMethods(): void {
  const { generator } = $B;
  replaceMethod(generator, 'send', (send, self, value) => {
    if (value === None || self.js_gen.$finished) return send(self, None);
    if (self.js_gen.$has_run) return send(self, value);
    return raise('TypeError', "can't send non-None value to a just-started generator");
  });
  replaceMethod(generator, 'throw', (throwIn, self, error, ...rest) => {
    const { frame_obj: callers } = $B;
    if (!$B.is_type(error) && $B.$isinstance(error, builtins.BaseException))
      settleContext(error, self.js_gen.$finished ? undefined : self.$frame?.$current_exception);
    try {
      return throwIn(self, error, ...rest);
    } catch (thrown) {
      self.js_gen.$finished = true;
      throw thrown;
    } finally {
      $B.frame_obj = callers;
    }
  });
  replaceMethod(generator, 'close', (_, self) => {
    const exit = call(builtins.GeneratorExit);
    settleContext(exit, $B.get_exc());
    try {
      generator.tp_funcs.throw(self, exit);
    } catch (error) {
      if (isA(error, 'GeneratorExit')) return None;
      if (isA(error, 'StopIteration')) return $B.$getattr(error, 'value');
      throw error;
    }
    return raise('RuntimeError', 'generator ignored GeneratorExit');
  });
}

export function mendGenerators(): void {
  mendMethods();
  Object.assign($B, { delegate, escaped });
  const { YieldFrom } = $B.ast;
  const { to_js: yieldToJs } = $B.ast.Yield.prototype;
  YieldFrom.prototype.to_js = function (scopes: Py): string {
    const value = compiled(() => `* $B.delegate(${$B.js_from_ast(this.value, scopes)})`);
    return yieldToJs.call(changed(this, { value }), scopes);
  };
  replace($B, 'leave_frame', (leave, result) => {
    const frame = $B.frame_obj?.frame;
    // As a function returns, Brython ends the `with` of any generator in it, though that may live on.
    if (frame?.$has_generators) frame.$has_generators = false;
    // At a `yield`, it forgets the error that is being handled.
    const handled = frame?.$current_exception;
    leave(result);
    if (handled) frame.$current_exception = handled;
    return None;
  });
}
