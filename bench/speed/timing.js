/** A whole process as one sample: its wall time, and the peak resident memory of its largest Node process. */
const wholeProcess = (project, args) => async () => {
  project.write({ memory: '' });
  const env = {
    NODE_OPTIONS: `--require ${JSON.stringify(require.resolve('./note-memory'))}`,
    BENCH_MEMORY_FILE: project.path('memory'),
  };
  const start = performance.now();
  const { code, output, stdout } = await project.exec(process.execPath, args, env);
  const ms = performance.now() - start;
  if (code !== 0) throw new Error(`${args.join(' ')} exited with ${code}:\n${output.slice(-2000)}`);
  return { ms, megabytes: Math.max(...project.read('memory').split('\n').map(Number)) / 1024, stdout };
};

/** Takes turns, and swaps who goes first, so that drift in the machine falls on both. The first round only warms up. */
async function interleave(rounds, ...contestants) {
  const samples = contestants.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    const order = [...contestants.keys()];
    for (const index of round % 2 ? order.reverse() : order) samples[index].push(await contestants[index]());
  }
  return samples.map((list) => list.slice(1));
}

function summarise(samples) {
  const times = samples.map(({ ms }) => ms).sort((a, b) => a - b);
  const at = (share) => times[Math.round((times.length - 1) * share)];
  return {
    median: at(0.5),
    low: at(0.25),
    high: at(0.75),
    megabytes: Math.max(...samples.map(({ megabytes }) => megabytes)),
  };
}

module.exports = { interleave, summarise, wholeProcess };
