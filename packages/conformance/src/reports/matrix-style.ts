export const matrixStyle = `
:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f6f8fa; --ink: #1f2328; --quiet: #59636e; --line: #d8dee4; --link: #0757ba;
  --good: #116329; --good-back: #dcf7e3; --bad: #b3151f; --bad-back: #ffe5e3; --part: #7d4e00; --part-back: #fff3c4;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0d1117; --panel: #161c24; --ink: #e6edf3; --quiet: #9ba5b0; --line: #30363d; --link: #6cb6ff;
    --good: #6fdd8b; --good-back: #12291c; --bad: #ff9492; --bad-back: #3a171a; --part: #eac54f; --part-back: #30270f;
  }
}
* { box-sizing: border-box; }
body { margin: 0 auto; max-width: 84rem; padding: 2rem 1.25rem 4rem; background: var(--page); color: var(--ink);
  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: break-word; }
h1 { margin: 0 0 1rem; font-size: 1.6rem; }
h2 { margin: 2.25rem 0 .6rem; font-size: 1.2rem; }
h3 { margin: 0; font-size: 1rem; }
a { color: var(--link); }
code, pre { font: .82rem/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace; }
pre { margin: .5rem 0 0; white-space: pre-wrap; overflow-wrap: anywhere; }
small, dt, th code { color: var(--quiet); font-weight: 400; font-size: .8rem; }
dl { display: flex; flex-wrap: wrap; gap: .5rem 2.5rem; margin: 1rem 0; }
dd { margin: 0; }
.passed { color: var(--good); background: var(--good-back); }
.failed { color: var(--bad); background: var(--bad-back); }
.partial, .incomplete, .not-run { color: var(--part); background: var(--part-back); }
.verdict { margin: 0; padding: .8rem 1rem; border-left: 5px solid; border-radius: 6px; font-size: 1.1rem; font-weight: 600; }
article { margin: .6rem 0; padding: .8rem 1rem; border: 1px solid var(--line); border-radius: 6px; background: var(--panel); }
article:target { outline: 2px solid var(--link); }
table { width: 100%; border-collapse: separate; border-spacing: 0; }
th, td { padding: .35rem .6rem; border-bottom: 1px solid var(--line); text-align: left; font-weight: 400; }
.overview th { width: 9rem; font-weight: 600; vertical-align: top; padding: .55rem .6rem .35rem 0; }
.overview ul { display: flex; flex-wrap: wrap; gap: .35rem; margin: 0; padding: 0; list-style: none; }
.overview li { padding: .15rem .55rem; border-radius: 5px; font-size: .87rem; overflow-wrap: anywhere; }
.overview li small { color: inherit; }
.matrix thead th { position: sticky; top: 0; background: var(--page); border-bottom-width: 2px; font-weight: 600;
  vertical-align: bottom; }
.matrix thead th + th { width: 5.75rem; min-width: 5rem; padding-inline: .2rem; font-size: .78rem; text-align: center;
  overflow-wrap: anywhere; }
main > ul small, .matrix th small, .matrix th code { display: block; }
.matrix tr > :first-child { min-width: 15rem; }
.matrix td { border-left: 1px solid var(--page); font-weight: 700; text-align: center; }
.matrix td a { display: block; color: inherit; }
.matrix .behaviour th { background: var(--panel); font-weight: 600; }
label { display: inline-block; margin-top: 1.5rem; cursor: pointer; }
body:has(#unpassed:checked) .clean { display: none; }
/* A scrolling frame would stop the heading row from sticking, so only a table that needs one gets one. */
.wide { overflow-x: auto; }
@media (max-width: 70rem) { .frame { overflow-x: auto; } .overview th { width: auto; } }
`;
