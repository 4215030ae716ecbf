/** The object with some methods replaced. It may be an instance of a user's class, which spreading would strip. */
export function withMethods<T extends object>(object: T, replaced: Partial<T>): T {
  return new Proxy({} as T, {
    get(_, key) {
      if (Object.hasOwn(replaced, key)) return Reflect.get(replaced, key);
      const value: unknown = Reflect.get(object, key);
      return typeof value === 'function' ? value.bind(object) : value;
    },
  });
}
