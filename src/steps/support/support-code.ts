// Cucumber has no hook for the moment when all support code is loaded, so its builder's last call is wrapped.
import { supportCodeLibraryBuilder, type IWorldOptions } from '@cucumber/cucumber';

type SupportCode = ReturnType<typeof supportCodeLibraryBuilder.finalize>;

/** Changes the support code once it is whole, in the main process and in each worker. */
export function amendSupportCode(amend: (supportCode: SupportCode) => SupportCode): void {
  const finalize = supportCodeLibraryBuilder.finalize.bind(supportCodeLibraryBuilder);
  supportCodeLibraryBuilder.finalize = (...args) => amend(finalize(...args));
}

const optionsByWorld = new WeakMap<object, IWorldOptions>();

/** What Cucumber gave the World's constructor. A suite's own World need not have kept `attach` and `log`. */
export const optionsOf = (world: object): IWorldOptions => optionsByWorld.get(world)!;

amendSupportCode((supportCode) => ({
  ...supportCode,
  World: new Proxy(supportCode.World, {
    construct(World, [options]: [IWorldOptions]) {
      const world = new World(options);
      optionsByWorld.set(world, options);
      return world;
    },
  }),
}));
