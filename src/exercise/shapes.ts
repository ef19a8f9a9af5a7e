// Tests for what a file that was handed over holds, before anything relies on it.

export type Shape = (value: unknown) => boolean;

/** The last moment that a `Date` can hold. */
const LAST_TIME = 8.64e15;

export const isText: Shape = (value) => typeof value === 'string';
export const isFlag: Shape = (value) => typeof value === 'boolean';
export const isTime: Shape = (value) => typeof value === 'number' && Math.abs(value) < LAST_TIME;

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const isTexts: Shape = (value) => isObject(value) && Object.values(value).every(isText);

export function optional(shape: Shape): Shape {
  return (value) => value === undefined || value === null || shape(value);
}

export function listOf(shape: Shape): Shape {
  return (value) => Array.isArray(value) && value.every(shape);
}

export function withFields(fields: Record<string, Shape>): Shape {
  return (value) =>
    isObject(value) && Object.entries(fields).every(([name, shape]) => shape(value[name]));
}
