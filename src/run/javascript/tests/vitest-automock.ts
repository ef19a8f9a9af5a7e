// Vitest's own is part of its server.
import { fn } from '@vitest/spy';
import type { Exports } from '../modules/module.ts';

/** The same shape, with a spy that does nothing for each function. */
export function automock(value: unknown, made = new Map<unknown, object>()): unknown {
  if (Object(value) !== value) return value;
  if (Array.isArray(value)) return [];
  const known = made.get(value);
  if (known) return known;
  const isFunction = typeof value === 'function';
  const copy = isFunction ? fn() : {};
  made.set(value, copy);
  const original = value as Exports;
  const names = isFunction ? Object.keys(original) : Object.getOwnPropertyNames(original);
  for (const name of names) Reflect.set(copy, name, automock(original[name], made));
  if (isFunction) {
    mockMethods(value, copy);
    mockMethods(value.prototype, Reflect.get(copy, 'prototype'));
  } else {
    mockMethods(Object.getPrototypeOf(value), copy);
  }
  return copy;
}

/** A class's methods are not enumerable. */
function mockMethods(owner: object | undefined, copy: object): void {
  if (!owner || owner === Object.prototype) return;
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
    if (typeof value === 'function' && name !== 'constructor') Reflect.set(copy, name, fn());
  }
}
