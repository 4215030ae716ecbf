import { grown, type Size } from '../../geometry/vector';
import { Pixels } from '../../screen/pixels';
import { FLAT, PaintProof } from '../../screen/probe/paint-proof';
import { askOwner, askPage } from '../ask-page';
import type { OpenPage } from '../open-page';
import type { ProbeReport, Surface } from '../protocol';

const MOSTLY_IN_VIEW = 0.75;
const LOST = 'has lost its context';

/**
 * A probe says what should be drawn, and this checks that something is. A WebGL buffer cannot be read back after its
 * frame, so it takes a screenshot, once for each canvas and scene.
 */
export class CanvasWatch {
  private readonly proofs = new Map<string, PaintProof>();

  constructor(private readonly page: OpenPage) {}

  /** Names the canvas, and says why it shows nothing. `asked` are the names that the step has found on it. */
  async whyBlank(
    { surface, names }: ProbeReport,
    asked: readonly string[],
    viewport: Size,
  ): Promise<string | undefined> {
    if (!surface) return undefined;
    const { id, bounds, description } = surface;
    if (surface.hasLostContext || !this.proofs.has(id)) this.proofs.set(id, new PaintProof());
    if (surface.hasLostContext) return `${description} ${LOST}`;

    const reason = await this.proofs
      .get(id)!
      .check({ size: bounds, names, asked, inputs: this.page.inputs }, async () => {
        const look = await this.inView(surface, viewport, () => this.lookAt(surface, viewport));
        if (look === 'blank') return FLAT;
        return look === 'painted' && (await askOwner(this.page.driver, 'hasLostContext', id)) ? LOST : undefined;
      });
    return reason && `${description} ${reason}`;
  }

  private async inView<T>(surface: Surface, viewport: Size, work: () => Promise<T>): Promise<T> {
    const { y, height } = surface.bounds;
    const shown = Math.min(y + height, viewport.height) - Math.max(y, 0);
    if (shown >= MOSTLY_IN_VIEW * Math.min(height, viewport.height)) return work();
    await askPage(this.page.driver, 'lookAt', surface.id);
    return work().finally(() => askPage(this.page.driver, 'lookBack'));
  }

  private async lookAt({ id }: Surface, viewport: Size): Promise<'painted' | 'blank' | 'unknown'> {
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
