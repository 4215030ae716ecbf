import { beforeQuery } from '../support/network/urls';
import { redact } from '../support/secrets';
import { collapsed, counted, quoted, shortened } from '../support/text';
import { Requests } from './requests';

const MOST_ERRORS = 10;
const LONGEST_ERROR = 300;

/** What a page does besides showing things: its requests, dialogs and errors. */
export class PageActivity {
  readonly requests = new Requests();
  private readonly answers: boolean[] = [];
  private readonly unexpectedDialogs: string[] = [];
  private readonly errors = new Set<string>();

  expectDialog(accept: boolean): void {
    this.answers.push(accept);
  }

  /** Says whether to accept the dialog. One that no step expects is dismissed. */
  answerDialog(message: string): boolean {
    const accept = this.answers.shift();
    if (accept === undefined) this.unexpectedDialogs.push(message);
    return accept ?? false;
  }

  noteUncaughtError(text: string): void {
    this.noteError(`Uncaught error: ${text}`);
  }

  noteConsoleError(text: string): void {
    // The request itself is reported.
    if (!text.includes('Failed to load resource')) this.noteError(`Console error: ${text}`);
  }

  /** The query is left out, since it may hold a token. */
  noteFailedRequest(method: string, url: string, cause: string): void {
    const isNoFault = cause.includes('ERR_ABORTED') || beforeQuery(url).endsWith('/favicon.ico');
    if (!isNoFault) this.noteError(`Failed request: ${method} ${beforeQuery(url)}: ${cause}`);
  }

  dialogSurprises(): string[] {
    const dismissed = [...new Set(this.unexpectedDialogs)].map(
      (message) =>
        `A dialog that no step expected was dismissed: ${quoted(shortened(redact(message), LONGEST_ERROR))}. ` +
        'Put "the next dialog is accepted" (or dismissed) before the step that opens it',
    );
    return this.answers.length > 0 ? [...dismissed, 'A step expected a dialog, and none opened'] : dismissed;
  }

  /** The first few, since later errors tend to follow from them. */
  pageErrors(): string[] {
    const errors = [...this.errors]
      .slice(0, MOST_ERRORS)
      .map((text) => shortened(collapsed(redact(text)), LONGEST_ERROR));
    const more = this.errors.size - errors.length;
    return more > 0 ? [...errors, `and ${counted(more, 'more error')}`] : errors;
  }

  private noteError(text: string): void {
    this.errors.add(text);
  }
}
