import { Command } from 'commander';
import { stepsFor } from '../../specs/arrangement/steps-for';
import type { Rule } from '../../specs/drawing/drawing';
import { readDrawing } from '../../specs/drawing/read-drawing';
import { cornersOf } from '../../geometry/parallelogram';
import { rounded } from '../../support/text';
import { say, sayJson, warnAbout } from '../output';

function roundedCorners({ box }: Rule, decimals: number): number[][] {
  return cornersOf(box).map(({ x, y }) => [rounded(x, decimals), rounded(y, decimals)]);
}

function asJson(rule: Rule): object {
  return { name: rule.name, kind: rule.kind.name, corners: roundedCorners(rule, 9), line: rule.line };
}

function asLine(rule: Rule, file: string): string {
  const corners = roundedCorners(rule, 4).map(([x, y]) => `(${x}, ${y})`);
  return `${file}:${rule.line}: ${rule.name}  ${corners.join(' ')}`;
}

export const rulesCommand = new Command('rules')
  .description('list the rules in a drawing')
  .argument('<spec>', 'an SVG file')
  .option('--key <key>', 'only the rules that this key selects')
  .option('--arranged', 'list the relations that "shapes are arranged as in" checks')
  .option('--json', 'print JSON')
  .action((spec: string, { key, json, arranged }: { key?: string; json?: boolean; arranged?: boolean }) => {
    const drawing = readDrawing(spec);
    const { file, warnings } = drawing;
    if (!json) warnAbout(warnings);
    const rules = key === undefined ? drawing.rules : drawing.select(key);
    if (arranged) {
      const relations = stepsFor(drawing, rules);
      return json ? sayJson({ relations, warnings }) : say(relations.map(({ text }) => text).join('\n'));
    }
    if (json) sayJson({ rules: rules.map(asJson), warnings });
    else say(rules.map((rule) => asLine(rule, file)).join('\n'));
  });
