import type { FrameDriver } from '../../../page/page-driver';

/** Chrome shows a page of its own for a network error. WebKit does not tell the status, so it is asked for again. */
const STATUS = `(async () => {
  if (location.protocol === 'chrome-error:') return document.querySelector('.error-code')?.textContent ?? 'a network error';
  if (location.protocol === 'file:') return '200';
  const known = performance.getEntriesByType('navigation')[0]?.responseStatus;
  if (known || !/^http/.test(location.protocol)) return String(known ?? 'the browser could not load it');
  return fetch(location.href).then(({ status }) => String(status), () => '0');
})()`;

/** The HTTP status of the page that is open. It throws if the browser shows an error page of its own. */
export async function statusOf(frame: FrameDriver): Promise<number> {
  const answer = await frame.evaluate(STATUS);
  const status = /^(?:HTTP ERROR )?(\d+)$/.exec(answer.trim())?.[1];
  if (!status) throw new Error(answer);
  return Number(status);
}
