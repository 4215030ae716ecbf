import { Command } from 'commander';
import * as parse from '../arguments';
import { gameAt, windowSizeOf } from '../../contexts/clients/godot/game-copy';
import { settingsFrom } from '../../contexts/config/config';
import { slotAt } from '../../contexts/servers/http';
import type { Size } from '../../geometry/vector';
import type { Engine } from '../../page/engines';
import { initialise, refuseIfInitialised } from '../../runs/init/init';
import { InputError } from '../../support/errors';
import { counted } from '../../support/text';
import { namesAScreen, onLiveScreen, withSourceFlags } from '../live-screen';
import { complain, say } from '../output';
import { audit, type Audited } from './audit';
import { GAME_TIMEOUT, record, withMargin, type RecordFlags } from './record';

const USUAL_URL = 'http://localhost:3000/';

function describeAudit({ passed, message }: Audited): string {
  if (passed) return `${message}, so the feature checks that it stays so.`;
  return `The audit found ${message}\nOnce the page passes \`multibound audit\`, add "And the layout is sound" to the feature.`;
}

/** A screen that cannot be audited can still be drawn. */
function asUnaudited(error: unknown): undefined {
  if (!(error instanceof InputError)) throw error;
  complain(error.message);
  return undefined;
}

/** Opens the page once only to see whether it is a game. */
function engineOf(flags: RecordFlags, viewport: Size): Promise<string | undefined> {
  const settings = settingsFrom({ viewport });
  return onLiveScreen({ ...flags, engine: 'auto' }, settings, async (client) =>
    client.detectEngine?.(flags.engine ? GAME_TIMEOUT : settings.timeout),
  );
}

export const initCommand = withMargin(withSourceFlags(new Command('init')))
  .description('write a config, a feature and a drawing of your page or game')
  .option('--viewport <WxH>', 'in CSS pixels (default: 1280x720, or the size of a Godot project)', parse.viewport)
  .action(async (given: RecordFlags) => {
    refuseIfInitialised();
    const { url } = slotAt(given.probe ?? given.url ?? USUAL_URL);
    const godot = given.godot === undefined ? undefined : gameAt(given.godot);
    const { viewport = godot?.project ? windowSizeOf(godot.project) : settingsFrom({}).viewport } = given;
    const detects = given.url !== undefined && (given.engine ?? 'auto') === 'auto';
    const engine = detects ? (((await engineOf(given, viewport)) as Engine | undefined) ?? given.engine) : given.engine;
    if (detects && engine) say(`The page is a game, so the config has engine: '${engine}'.`);

    const flags = { ...given, engine, viewport };
    const recording = namesAScreen(flags) ? await record(flags) : undefined;
    const audited = recording && (await audit({ ...flags, except: undefined }, { retries: false }).catch(asUnaudited));
    const source = { url, engine, godot, isProbe: !!flags.probe, viewport: recording?.viewport ?? viewport };
    const { written, drawing, kept } = initialise(source, recording, audited?.passed);
    for (const path of written) say(`Wrote ${path}`);
    if (kept)
      say(
        `Kept ${kept}. To run these steps under plain cucumber-js too, wrap its options in profiles() from "multibound/cucumber".`,
      );
    if (audited) say(`\n${describeAudit(audited)}`);
    say(
      recording
        ? `\nOpen ${drawing} to see the boxes around ${counted(recording.artifacts.length, 'artifact')}. Then run:`
        : `\nPut your app's URL in multibound.config.js, and start the app. Then run:\n  npx multibound record --url ${url} --out ${drawing}`,
    );
    say('  npx multibound run');
  });
