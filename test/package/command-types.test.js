const { it } = require('node:test');
const { expectExit } = require('../helpers/expectations');
const { linkedProject } = require('../helpers/project');

// Each expected error fails the compilation if the types let its line through.
const SUITE = `
import { apiClient, chromiumClient, defineConfig, directServer } from 'multibound';
import type { ClientHandle, CommandsFor, MultiboundWorld } from 'multibound';

interface Api { signIn(name: string): Promise<void>; count(): Promise<number> }
interface AppCommands { 'sign in'(name: string): void; count(): number }
declare const api: Api;

const throughApi: CommandsFor<Api, AppCommands> = { 'sign in': (api, name) => api.signIn(name), count: (api) => api.count() };
const throughPages: CommandsFor<ClientHandle, AppCommands> = {
  'sign in': ({ screen }, name) => screen.type('name', name),
  count: async ({ screen }) => Number(await screen.text('count')),
};
// @ts-expect-error a command is missing
const incomplete: CommandsFor<Api, AppCommands> = { count: () => 1 };
// @ts-expect-error the result has another type
const mistyped: CommandsFor<Api, AppCommands> = { ...throughApi, count: () => 'one' };

const server = directServer(() => api);
export const declared = defineConfig({
  targets: {
    unit: { server, client: apiClient({ commands: throughApi }) },
    browser: { server, client: chromiumClient({ commands: throughPages }) },
  },
});
export const inline = defineConfig<Api>({
  targets: {
    unit: { server, client: apiClient({ commands: { 'sign in': (api, name: string) => api.signIn(name) } }) },
    // @ts-expect-error the API has no such method
    broken: { server, client: apiClient({ commands: { 'sign out': (api) => api.signOut() } }) },
    // @ts-expect-error the screen has no such method
    browser: { server, client: chromiumClient({ commands: { shout: ({ screen }) => screen.shout() } }) },
  },
});

export async function step(this: MultiboundWorld<Api, AppCommands>) {
  const client = this.testContext.client();
  await client.command('sign in', 'Ada');
  const count: number = await client.command('count');
  // @ts-expect-error there is no such command
  await client.command('sign out');
  // @ts-expect-error the input has another type
  await client.command('sign in', 7);
  const response: Response = await client.fetch('/');
  await (await client.page()).getByRole('button').click();
  // @ts-expect-error a Playwright page has no such method
  (await client.page()).shout();
}

export async function undeclared(this: MultiboundWorld) {
  const taps: number = await this.testContext.client().command<number>('anything', { at: 'all' });
}
`;

it('commands, client.fetch and client.page are typed from the config to the step', async () => {
  const compilerOptions = { module: 'nodenext', strict: true, noEmit: true, skipLibCheck: true };
  const project = linkedProject({ 'tsconfig.json': { compilerOptions, files: ['suite.ts'] }, 'suite.ts': SUITE });
  expectExit(await project.exec(process.execPath, ['node_modules/typescript/bin/tsc']), 0);
});
