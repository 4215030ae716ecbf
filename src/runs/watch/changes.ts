/** Fewer would leave out a second save during a slow run. */
const RUNS_BEFORE_GIVING_UP = 3;

export interface Aftermath {
  /** The changes that call for another run. */
  readonly causes: readonly string[];
  /** Files that have just turned out to be written by the run itself. */
  readonly outputs: readonly string[];
}

/** Tells a person's edits from what a run writes, such as a build or a database, which would start runs for ever. */
export class Changes {
  private readonly edited = new Set<string>();
  private readonly outputs = new Set<string>();
  private runsWithoutEdit = 0;

  betweenRuns(files: readonly string[]): void {
    this.runsWithoutEdit = 0;
    for (const file of files) {
      this.edited.add(file);
      this.outputs.delete(file);
    }
  }

  duringRun(files: readonly string[]): Aftermath {
    const causes = files.filter((file) => !this.outputs.has(file));
    const wasEdited = causes.some((file) => this.edited.has(file));
    this.runsWithoutEdit = wasEdited ? 0 : this.runsWithoutEdit + 1;
    // An edit earns one more run, so that a file which a person and the run both write cannot cause a loop either.
    for (const file of causes) this.edited.delete(file);
    if (this.runsWithoutEdit < RUNS_BEFORE_GIVING_UP) return { causes, outputs: [] };
    for (const file of causes) this.outputs.add(file);
    return { causes: [], outputs: causes };
  }
}
