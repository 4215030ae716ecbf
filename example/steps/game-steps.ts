import { Given, Then, When } from '@cucumber/cucumber';
import { assert } from 'chai';
import {
  allOf,
  isNotShown,
  isShown,
  type MultiboundWorld,
  type ShapeSpecification,
  type TestContext,
} from 'multibound';

/** For the first move of a game: a corner turns nothing, and c2 turns c3. */
const FIRST_MOVES = { invalid: 'a1', valid: 'c2' };

async function assertShows(
  context: TestContext,
  client: string | undefined,
  specification: ShapeSpecification,
): Promise<void> {
  const { passed, message } = await context.knownClient(client).screen.check(specification);
  assert(passed, message);
}

Given(
  'client {word} authenticated with {word}',
  async function (this: MultiboundWorld, client: string, credential: string) {
    const context = this.testContext;
    await context.client(client).command('sign in', context.names.unique('credential', credential));
  },
);

Given('game {word} was started on client {word}', async function (this: MultiboundWorld, game: string, name: string) {
  const context = this.testContext;
  const client = context.knownClient(name);
  await client.screen.tap('main menu new multiplayer game');
  await assertShows(context, name, isShown('board'));
  context.names.set('game', game, await client.command('current game'));
});

Given(
  /^(valid|invalid) move (\S+) was spoofed by client (\S+)$/,
  async function (this: MultiboundWorld, validity: keyof typeof FIRST_MOVES, move: string, client: string) {
    this.testContext.names.set('move', move, FIRST_MOVES[validity]);
    await this.testContext.knownClient(client).command('spoof move', FIRST_MOVES[validity]);
  },
);

When('game {word} is continued on client {word}', async function (this: MultiboundWorld, game: string, client: string) {
  await this.testContext.knownClient(client).command('continue game', this.testContext.names.get('game', game));
});

When('the player takes the squares {}', async function (this: MultiboundWorld, squares: string) {
  for (const square of squares.split(/,\s*/)) await this.testContext.client().screen.tap(`square ${square}`);
});

When('the server is restarted', async function (this: MultiboundWorld) {
  await this.testContext.server.restart();
});

Then(
  'client {word} shows the effect of move {word}',
  async function (this: MultiboundWorld, client: string, move: string) {
    await assertShows(this.testContext, client, isShown(`dark disc ${this.testContext.names.get('move', move)}`));
  },
);

Then(
  'client {word} does not show the effect of move {word}',
  async function (this: MultiboundWorld, client: string, move: string) {
    const square = this.testContext.names.get('move', move);
    // The square must be there, or a screen with no game on it would pass.
    await assertShows(
      this.testContext,
      client,
      allOf([isShown(`square ${square}`), isNotShown(`dark disc ${square}`)]),
    );
  },
);
