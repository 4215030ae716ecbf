// How a scene is laid out, as plain data by the ids of its nodes, to be compared with the same scene when its text is longer.
import { union, type Edges } from '../geometry/edges';
import { isOutOfFlow, lineageOf } from '../scene/tree';
import type { Content, Survey } from './content';
import { SLACK } from './suspect';

export function surveyOf({ pieces }: Content): Survey {
  const survey = { extents: new Map<string, Edges>(), wrapped: new Set<string>(), fitting: new Set<string>() };
  const firstLines = new Map<unknown, Edges>();
  for (const { node, source, whole, isShown, kind } of pieces) {
    if (!isShown) continue;
    for (const each of lineageOf(node)) {
      survey.extents.set(each.id, union(survey.extents.get(each.id) ?? whole, whole));
      if (isOutOfFlow(each)) break;
    }
    if (!firstLines.has(source)) firstLines.set(source, whole);
    if (whole.top > firstLines.get(source)!.top + SLACK) survey.wrapped.add(node.id);
    if (kind === 'control' && node.hints.overflow?.every(({ amount }) => amount <= SLACK)) survey.fitting.add(node.id);
  }
  return survey;
}
