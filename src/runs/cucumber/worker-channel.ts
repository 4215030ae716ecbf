// Loaded ahead of all support code. A parallel worker of Cucumber 12 reports through `process.send`, and its parent
// throws on any other message. Cucumber looks that function up at each call, so only the caller tells it from the app.
import { sendNowhere } from '../parent-channel';

function fileThatCalled(callee: (...args: never[]) => unknown): string | null | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const trace: { stack?: NodeJS.CallSite[] } = {};
  Error.prepareStackTrace = (_, callSites) => callSites;
  Error.stackTraceLimit = 1;
  Error.captureStackTrace(trace, callee);
  const file = trace.stack?.[0]?.getFileName();
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return file;
}

const mainFile = require.main?.filename ?? '';

if (process.send && /[\\/]parallel[\\/]run_worker\.js$/.test(mainFile)) {
  const send = process.send.bind(process) as typeof sendNowhere;
  process.send = function sendForCucumber(...args: unknown[]): boolean {
    return fileThatCalled(sendForCucumber) === mainFile ? send(...args) : sendNowhere(...args);
  };
}
