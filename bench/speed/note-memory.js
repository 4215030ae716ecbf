// Loaded into every Node process of a measured command.
process.on('exit', () =>
  require('node:fs').appendFileSync(process.env.BENCH_MEMORY_FILE, `${process.resourceUsage().maxRSS}\n`),
);
