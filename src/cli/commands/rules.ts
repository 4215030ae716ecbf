import { Command } from 'commander';
import { readDrawing } from '../../specs/drawing/read-drawing';
import { cornersOf } from '../../specs/geometry/parallelogram';
import { rounded } from '../../support/text';
import { say, sayJson, warnAbout } from '../output';

export const rulesCommand = new Command('rules')
  .description('list the rules in a drawing')
  .argument('<spec>', 'an SVG file')
  .option('--key <key>', 'only the rules that this key selects')
  .option('--json', 'print JSON')
  .action((spec: string, { key, json }: { key?: string; json?: boolean }) => {
    const drawing = readDrawing(spec);
    const { warnings } = drawing;
    if (!json) warnAbout(warnings);
    const rules = (key === undefined ? drawing.rules : drawing.select(key)).map(({ name, kind, box, line }) => ({
      name,
      kind: kind.name,
      corners: cornersOf(box).map(({ x, y }) => [rounded(x, json ? 9 : 4), rounded(y, json ? 9 : 4)]),
      line,
    }));
    if (json) return sayJson({ rules, warnings });
    say(
      rules
        .map(
          ({ name, corners, line }) =>
            `${drawing.file}:${line}: ${name}  ${corners.map((corner) => `(${corner.join(', ')})`).join(' ')}`,
        )
        .join('\n'),
    );
  });
