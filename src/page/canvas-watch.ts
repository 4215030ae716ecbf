import { Pixels } from '../screen/pixels';
import { grown, type Size } from '../geometry/vector';
import { describeSize } from '../specs/judging/describe';
import { askOwner, askPage } from './ask-page';
import type { OpenPage } from './open-page';
import type { Surface } from './protocol';

/** The scene in which a canvas was last seen to paint. */
interface Proof {
  readonly names: ReadonlySet<string>;
  readonly size: string;
  readonly inputs: number;
}

/** What a probe says that its canvas shows. */
export interface Claim {
  readonly surface: Surface;
  readonly viewport: Size;
  readonly names: readonly string[];
  /** Those of the names that the step asks about. */
  readonly asked: readonly string[];
}

const MOSTLY_IN_VIEW = 0.75;
const LOST = 'has lost its context';

/**
 * A probe says what should be drawn, and this checks that something is. A WebGL buffer cannot be read back after its
 * frame, so it takes a screenshot, once for each canvas and scene.
 */
export class CanvasWatch {
  private readonly proofs = new Map<string, Proof>();

  constructor(private readonly page: OpenPage) {}

  /** A phrase that follows the canvas's name in a message. */
  async whyBlank(claim: Claim): Promise<string | undefined> {
    const { surface, names } = claim;
    if (surface.hasLostContext) {
      this.proofs.delete(surface.id);
      return LOST;
    }
    if (this.isProven(claim)) return undefined;

    const look = await this.inView(claim, () => this.lookAt(claim));
    if (look === 'blank') return 'shows one flat colour';
    if (look === 'painted' && (await askOwner(this.page.driver, 'hasLostContext', surface.id))) return LOST;
    this.proofs.set(surface.id, {
      names: new Set(names),
      size: describeSize(surface.bounds),
      inputs: this.page.inputs,
    });
    return undefined;
  }

  /** Objects that come and go by themselves, such as bullets, make no new scene. */
  private isProven({ surface, names, asked }: Claim): boolean {
    const proof = this.proofs.get(surface.id);
    if (proof?.size !== describeSize(surface.bounds)) return false;
    const isKnown = (name: string): boolean => proof.names.has(name);
    if (proof.inputs === this.page.inputs) return asked.every(isKnown);
    return new Set(names).size === proof.names.size && names.every(isKnown);
  }

  private async inView<T>({ surface, viewport }: Claim, work: () => Promise<T>): Promise<T> {
    const { y, height } = surface.bounds;
    const shown = Math.min(y + height, viewport.height) - Math.max(y, 0);
    if (shown >= MOSTLY_IN_VIEW * Math.min(height, viewport.height)) return work();
    await askPage(this.page.driver, 'lookAt', surface.id);
    return work().finally(() => askPage(this.page.driver, 'lookBack'));
  }

  private async lookAt({ surface: { id }, viewport }: Claim): Promise<'painted' | 'blank' | 'unknown'> {
    const { driver } = this.page;
    const surroundings = await askOwner(driver, 'surroundingsOf', id);
    if (!surroundings) return 'unknown';
    const { others, hasPatternBehind } = surroundings;
    // Its edge may be blended with what is behind it.
    const area = grown(surroundings.bounds, -1);
    const pixels = await Pixels.of(await driver.screenshot(), viewport);
    if (pixels.isFlat(area) === undefined) return 'unknown';
    const isFlat = pixels.isFlat(area, others);
    if (isFlat === false && !hasPatternBehind) return 'painted';
    if (isFlat || pixels.isFlat(area)) return 'blank';

    // Other things paint there too, so only a look without the canvas shows what is its own.
    await askOwner(driver, 'veil', id, true);
    const without = await Pixels.of(
      await driver.screenshot().finally(() => askOwner(driver, 'veil', id, false)),
      viewport,
    );
    return pixels.isSameAs(without, area) ? 'blank' : 'painted';
  }
}
