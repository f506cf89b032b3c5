// Loaded before a measured program, to leave its peak memory (in kB) where the benchmark finds it.
const { writeFileSync } = require('node:fs');

process.on('exit', () =>
  writeFileSync(process.env.PEAK_FILE, String(process.resourceUsage().maxRSS)),
);
