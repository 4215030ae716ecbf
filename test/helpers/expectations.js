const { expect } = require('chai');
const { eventually } = require('../../src/support/waiting');

/** Checks the exit code and the words, and that no stack trace came with them. */
function expectExit(result, code, ...texts) {
  expect(result.code, result.output).to.equal(code);
  for (const text of texts) {
    if (text instanceof RegExp) expect(result.output).to.match(text);
    else expect(result.output).to.include(text);
  }
  expect(result.stderr).not.to.match(/\n\s+at .*:\d+:\d+/);
}

const errorOf = (promise) =>
  promise.then(
    () => expect.fail('It should have failed'),
    (error) => error,
  );

const until = (condition) => eventually(async () => expect(await condition(), String(condition)).to.be.ok, 60_000);

function isRunning(pid) {
  try {
    // A zombie has ended, though nobody has collected it yet.
    return !/\) Z /.test(require('node:fs').readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** The processes whose command line or environment mentions a folder. */
function processesUsing(folder) {
  const fs = require('node:fs');
  const mentions = (pid) => {
    try {
      return ['cmdline', 'environ'].some((part) => fs.readFileSync(`/proc/${pid}/${part}`, 'latin1').includes(folder));
    } catch {
      return false;
    }
  };
  return fs.readdirSync('/proc').filter((pid) => /^\d+$/.test(pid) && mentions(pid) && isRunning(pid));
}

module.exports = { errorOf, expectExit, processesUsing, until };
