// On a page with test ids, "alert" is a test id and "alert element" is the role. Mixing them up must not prove an absence.
import type { Layout } from '../../scene/layout';
import { namesBehind, readingOf, splitsAtIn } from '../../scene/list-names';
import { InputError } from '../../support/errors';
import { wordsOf } from '../../support/names';
import { quoted, quotedList } from '../../support/text';
import { isBroken, type ShapeSpecification } from './specification';

const COMES_AND_GOES = /^(alert|alert ?dialog|dialog|menu|progress ?bar|tooltip)$/;
/** Most pages always show these, so they count only after "in". By itself, "banner" may be a test id that has gone. */
const HOLDS_OTHERS =
  /^(article|banner|complementary|contentinfo|form|grid|list|list ?item|main|navigation|region|row|search|tab ?panel|table|toolbar)$/;

const asRole = (word: string): string => `${word} element`;

function roleWordsIn(name: string): string[] {
  const containers = splitsAtIn(readingOf(name)).flatMap(([, container]) => namesBehind(container).map(wordsOf));
  const words = [...new Set(namesBehind(name).map(wordsOf))];
  return words.filter((word) => COMES_AND_GOES.test(word) || (containers.includes(word) && HOLDS_OTHERS.test(word)));
}

/** Leaves an absence undecided if it holds only because a role in the name was taken for a test id. */
export function unlessRoleIsShown(name: string, absence: ShapeSpecification): ShapeSpecification {
  const words = roleWordsIn(name);
  if (words.length === 0) return absence;
  return {
    ...absence,
    artifacts: [...absence.artifacts, ...words.map(asRole)],
    judge(layout, tolerance) {
      const findings = absence.judge(layout, tolerance);
      const roles = words.filter((word) => layout.candidates(word).length === 0);
      const withRoles: Layout = {
        ...layout,
        candidates: (each) => layout.candidates(roles.includes(wordsOf(each)) ? asRole(each) : each),
      };
      if (findings.some(isBroken) || !absence.judge(withRoles, tolerance).some(isBroken)) return findings;
      throw new InputError(
        `Whether ${quoted(name)} is shown cannot be decided: nothing has the test id ${quotedList(roles)}, but what is shown has that role. ` +
          `For the role, write ${quotedList(roles.map(asRole))}. For the test id, give it another name in the config's "artifacts".`,
      );
    },
  };
}
