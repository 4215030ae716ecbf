// A form's fields, and a document's named forms and images, hide the members of the same name: with a field called
// "children", `form.children` is that field. The build wraps the object of each such access in this function.

const views = new WeakMap<object, object>();

const HANDLER: ProxyHandler<object> = {
  get(target, key) {
    const value: unknown = Reflect.get(Object.getPrototypeOf(target) as object, key, target);
    // The one member that a document does not inherit, and that nothing can hide.
    if (key === 'location') return Reflect.get(target, key) as unknown;
    return typeof value === 'function' ? (value as () => unknown).bind(target) : value;
  },
  set: (target, key, value) => Reflect.set(Object.getPrototypeOf(target) as object, key, value, target),
};

export function unshadowed<T>(value: T): T {
  // `instanceof` would miss the forms of other frames.
  const type = (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
  if (type !== 'HTMLFormElement' && type !== 'HTMLDocument') return value;
  const target = value as object;
  if (!views.has(target)) views.set(target, new Proxy(target, HANDLER));
  return views.get(target) as T;
}
