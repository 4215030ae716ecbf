import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../../support/files/write-file';
import { mapPictures } from '../results/pictures';
import { countsOf, isFlaky, outcomeOf, type Results } from '../results/results';
import { htmlReport } from './html';
import { junitReport } from './junit';
import { markdownReport } from './markdown';
import { clearReportPictures, ReportPictures } from './report-pictures';

export const HTML_REPORT = 'report.html';

function jsonReport({ formatVersion, shard, targets, ...rest }: Results): string {
  const updates = rest.updates?.map((update) => ({ ...update, before: undefined, after: undefined }));
  const flaky = targets.flatMap(({ scenarios }) => scenarios).filter(isFlaky).length || undefined;
  const report = {
    formatVersion,
    outcome: outcomeOf(targets),
    counts: countsOf(targets),
    flaky,
    shard,
    targets,
    updates,
  };
  return `${JSON.stringify(report, null, 2)}\n`;
}

const REPORTS: Record<string, (results: Results, pictures: ReportPictures) => string> = {
  [HTML_REPORT]: htmlReport,
  'junit.xml': junitReport,
  'summary.md': markdownReport,
  'results.json': jsonReport,
};

/** So that a run that dies leaves no earlier run's reports to be taken for its own. */
export function clearReports(folder: string): void {
  const files = Object.keys(REPORTS).map((name) => join(folder, name));
  for (const file of files) if (existsSync(file) && statSync(file).isFile()) rmSync(file);
  clearReportPictures(folder);
}

export function clearFailureDrawings(folder: string): void {
  for (const name of existsSync(folder) ? readdirSync(folder) : [])
    if (/\.(svg|png|zip|txt)$/.test(name)) rmSync(join(folder, name));
}

export function writeReports(results: Results, folder: string): void {
  const pictures = new ReportPictures(folder);
  const targets = results.targets.map((target) => mapPictures(target, (each, format) => pictures.place(each, format)));
  for (const [name, render] of Object.entries(REPORTS)) {
    writeAtomically(join(folder, name), render({ ...results, targets }, pictures));
  }
}
