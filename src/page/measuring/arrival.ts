import type { Measurement } from '../../screen/screen';
import { describeClosedCanvases } from '../../specs/judging/soundness';
import { deadlineIn, nextPoll } from '../../support/waiting';
import type { CanvasWatch } from './canvas-watch';
import { measurePage } from './measure-page';
import type { OpenPage } from '../open-page';
import type { MeasureRequest } from '../protocol';
import { NoticeWatch } from '../widgets/notice-watch';

/** A page that draws a new picture with each measurement must not be measured for ever. */
const MOST_REPEATS = 5;

/** Measures when nothing is on its way. A page at rest is measured once. */
export async function measureOnceArrived(
  page: OpenPage,
  request: MeasureRequest,
  canvases: CanvasWatch,
): Promise<Measurement> {
  await page.open();
  page.hasFreshInput = false;
  const {
    activity: { requests },
    pointer,
    updateRequests,
  } = page.driver;
  const { waits } = request;
  const busyTimeIsUp = deadlineIn(Math.max(waits?.busy ?? 0, waits?.request ?? 0));
  const notice = new NoticeWatch(request, page.driver, (asked) =>
    page.ask((driver) => measurePage(driver, asked, canvases)),
  );
  let repeats = 0;
  while (true) {
    if (waits) await requests.untilArrived(updateRequests, () => notice.look());
    const changesBefore = requests.changes;
    const measured = await page.ask((driver) =>
      measurePage(driver, { ...request, pointerRests: page.pointerRests }, canvases),
    );
    for (const warning of measured.warnings) page.warnings.add(warning);
    const { closedCanvases = [] } = measured.layout.audit ?? {};
    if (closedCanvases.length > 0) page.warnings.add(describeClosedCanvases(closedCanvases));
    if (waits) await updateRequests?.();

    if (measured.hasTappedElementGone) {
      // Or it would hover over whatever has come in its place.
      page.pointerRests = false;
      await pointer.leavePage?.().catch(() => undefined);
    } else if (measured.isBusy && !busyTimeIsUp()) await nextPoll();
    else if (!waits || requests.changes === changesBefore || ++repeats > MOST_REPEATS)
      return notice.orDeparted(measured);
  }
}
