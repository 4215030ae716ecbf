export const HTML_STYLE = `
:root { color-scheme: light dark; --line: #8884; --good: light-dark(#116329, #56d364); --bad: light-dark(#b3121f, #ff8079);
  --unsure: light-dark(#8a5300, #e3b341); --quiet: light-dark(#59636e, #9ba4ae); }
body { font: 15px/1.5 system-ui, sans-serif; margin: 2rem auto; padding: 0 1rem; max-width: 76rem; }
h1 { font-size: 1.5rem; } h2 { font-size: 1.15rem; margin: 0; }
table { border-collapse: collapse; width: 100%; }
th, td { border-bottom: 1px solid var(--line); padding: .35rem .7rem; text-align: left; vertical-align: top; }
thead th { position: sticky; top: 0; background: Canvas; white-space: nowrap; }
th[scope=row] { font-weight: 400; } th[scope=rowgroup] { padding-top: 1.2rem; }
td { white-space: nowrap; } td a { color: inherit; }
small { display: block; color: var(--quiet); }
a:focus-visible { outline: 2px solid Highlight; outline-offset: 3px; }
.passed { color: var(--good); } .failed { color: var(--bad); font-weight: 700; } .undecided, .flaky { color: var(--unsure); font-weight: 700; }
.not-applicable, .skipped { color: var(--quiet); }
td.failed { background: #d1242f1c; } td.undecided, td.flaky { background: #d4a72c22; }
pre { white-space: pre-wrap; overflow-wrap: anywhere; background: #8881; padding: .8rem; border-radius: 6px; }
summary { cursor: pointer; } details { margin: .6rem 0; }
section { display: none; margin-top: 2rem; padding: 1.2rem; border: 1px solid var(--line); border-radius: 8px; min-height: 60vh; }
section:target { display: block; outline: none; }
article { margin-top: 2rem; } article h2 { overflow-wrap: anywhere; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 1rem; max-height: 90vh; overflow: auto; }
figure { margin: 0; } figure img { background: #fff; box-sizing: border-box; }
figcaption { position: sticky; top: 0; background: Canvas; font-weight: 700; }
img { max-width: 100%; border: 1px solid var(--line); }
`;
