// Loaded before the CLI. Every write of a file ends in a rename, so this stops it between any two.
const fs = require('node:fs');

const { renameSync } = fs;
let renames = 0;
fs.renameSync = (...args) => {
  if (++renames === Number(process.env.KILL_AT)) process.kill(process.pid, 'SIGKILL');
  return renameSync(...args);
};
