import { beforeQuery } from '../support/network/urls';
import { redact } from '../support/secrets';
import { collapsed, counted, quoted, shortened } from '../support/text';
import { Requests } from './requests';

const MOST_ERRORS = 10;
const LONGEST_ERROR = 300;

interface FailedRequest {
  readonly method: string;
  readonly url: string;
  readonly type: string;
}

export const describeError = (text: string): string => shortened(collapsed(redact(text)), LONGEST_ERROR);

/** The first few, since later errors tend to follow from them. */
function firstErrors(all: ReadonlySet<string>): string[] {
  const errors = [...all].slice(0, MOST_ERRORS).map(describeError);
  const more = all.size - errors.length;
  return more > 0 ? [...errors, `and ${counted(more, 'more error')}`] : errors;
}

/** What a page does besides showing things: its requests, dialogs and errors. */
export class PageActivity {
  readonly requests = new Requests();
  private readonly answers: boolean[] = [];
  private readonly unexpectedDialogs: string[] = [];
  private readonly errors = new Set<string>();
  private readonly serious = new Set<string>();
  /** The latest uncaught error, or script that did not load. */
  scriptFailure?: string;
  /** The first document that was answered with an error status, since this was last cleared. */
  refusal?: { readonly status: number; readonly text: string; readonly isNew: boolean };
  /** Is told of every request, with its type as the browser names it. */
  onRequest?: (url: string, type: string) => void;

  /** `missedDialogHint` follows the remark that an expected dialog did not open. */
  constructor(private readonly missedDialogHint = '') {}

  expectDialog(accept: boolean): void {
    this.answers.push(accept);
  }

  /** Says whether to accept the dialog. One that no step expects is dismissed. */
  answerDialog(message: string): boolean {
    const accept = this.answers.shift();
    if (accept === undefined) this.unexpectedDialogs.push(message);
    return accept ?? false;
  }

  /** A page that asks before it unloads is left unless a step says otherwise, or it would stop every navigation. */
  answerLeaving(): boolean {
    return this.answers.shift() ?? true;
  }

  noteUncaughtError(text: string): void {
    this.scriptFailure = `Uncaught error: ${text}`;
    this.errors.add(this.scriptFailure);
    this.serious.add(this.scriptFailure);
  }

  noteConsoleError(text: string): void {
    // The request itself is reported.
    if (!/^(\S+ - )?Failed to load resource: /.test(text)) this.errors.add(`Console error: ${text}`);
  }

  /** The query is left out, since it may hold a token. */
  noteFailedRequest({ method, url, type }: FailedRequest, cause: string): void {
    // Chromium also fails an error page that has no body, whose status has been noted already.
    const isNoFault =
      /ERR_ABORTED|ERR_HTTP_RESPONSE_CODE_FAILURE/.test(cause) || beforeQuery(url).endsWith('/favicon.ico');
    if (isNoFault) return;
    const text = `Failed request: ${method} ${beforeQuery(url)}: ${cause}`;
    const status = /^document$/i.test(type) && /^HTTP (\d+)/.exec(cause)?.[1];
    if (status && !this.refusal) this.refusal = { status: Number(status), text, isNew: !this.errors.has(text) };
    else if (text === this.refusal?.text) this.refusal = { ...this.refusal, isNew: false };
    this.errors.add(text);
    if (cause.startsWith('HTTP 5')) this.serious.add(text);
    if (/^script$/i.test(type)) this.scriptFailure = text;
  }

  /** A step has asked for that error page. The same failure of any other request still counts. */
  excuseRefusal(): void {
    if (!this.refusal?.isNew) return;
    this.errors.delete(this.refusal.text);
    this.serious.delete(this.refusal.text);
  }

  dialogSurprises(): string[] {
    const dismissed = [...new Set(this.unexpectedDialogs)].map(
      (message) =>
        `A dialog that no step expected was dismissed: ${quoted(shortened(redact(message), LONGEST_ERROR))}. ` +
        'Put "the next dialog is accepted" (or dismissed) before the step that opens it',
    );
    return this.answers.length > 0
      ? [...dismissed, `A step expected a dialog, and none opened${this.missedDialogHint}`]
      : dismissed;
  }

  pageErrors(): string[] {
    return firstErrors(this.errors);
  }

  /** Uncaught errors and 5xx answers, which are worth a warning even when every step passes. */
  seriousErrors(): string[] {
    return firstErrors(this.serious);
  }
}
