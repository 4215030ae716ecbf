const EXAMPLES = { string: '"thing"', int: '12', float: '1.5', word: 'B' };

/** Every sentence that a Cucumber Expression stands for, with each choice of "a/b" and "(optional)". */
function sentencesFor(wording) {
  const choice = /[\w-]+(\/[\w-]+)+/.exec(wording);
  if (choice) return choice[0].split('/').flatMap((word) => sentencesFor(wording.replace(choice[0], word)));
  const optional = /(?<!\\)\(([^)]*)\)/.exec(wording);
  if (optional) return ['', optional[1]].flatMap((text) => sentencesFor(wording.replace(optional[0], text)));
  return [wording.replace(/\{(\w+)\}/g, (_all, type) => EXAMPLES[type]).replaceAll('\\', '')];
}

module.exports = { sentencesFor };
