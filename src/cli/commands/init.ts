import { Command } from 'commander';
import { settingsFrom } from '../../contexts/config/config';
import { slotAt } from '../../contexts/servers/http';
import { initialise, refuseIfInitialised } from '../../runs/init/init';
import { counted } from '../../support/text';
import * as parse from '../arguments';
import { say } from '../output';
import { audit, type Audited } from './audit';
import { record, withMargin, type RecordFlags } from './record';

const USUAL_URL = 'http://localhost:3000/';

function describeAudit({ passed, message }: Audited): string {
  if (passed) return `${message}, so the feature checks that it stays so.`;
  return `The audit found ${message}\nOnce the page passes \`multibound audit\`, add "And the layout is sound" to the feature.`;
}

export const initCommand = withMargin(new Command('init'))
  .description('write a config, a feature and a drawing of your page')
  .option('--url <url>', 'a page of your running app')
  .option('--viewport <WxH>', 'in CSS pixels (default: 1280x720)', parse.viewport)
  .action(async (flags: RecordFlags) => {
    refuseIfInitialised();
    const { url } = slotAt(flags.url ?? USUAL_URL);
    const recording = flags.url !== undefined ? await record(flags) : undefined;
    const { viewport = settingsFrom({}).viewport } = flags;
    const audited = recording && (await audit({ url: flags.url, viewport }, { retries: false }));
    const { written, drawing, kept } = initialise(url, viewport, recording, audited?.passed);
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
