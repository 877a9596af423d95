export const STYLE = `
:root { color-scheme: light dark; --rule: #d5d5d0; --shade: #f5f5f2; --quiet: #5f5f5a;
  --good: #16692f; --bad: #b01d1d; --wait: #7d5a00; }
@media (prefers-color-scheme: dark) {
  :root { --rule: #44443f; --shade: #222220; --quiet: #adada6; --good: #72d08c; --bad: #ff9189; --wait: #e3bd55; }
}
body { font: 1rem/1.5 system-ui, sans-serif; margin: 0; }
main { max-width: 72rem; margin: 0 auto; padding: 1rem 1.25rem 4rem; overflow-wrap: anywhere; }
h1 { margin-bottom: 0; }
h2 { font-size: 1.15rem; margin: 2.5rem 0 0.5rem; }
h3, figcaption, small { font-size: 0.85rem; color: var(--quiet); }
h3 { margin: 0.75rem 0 0.25rem; }
.summary { font-size: 1.25rem; font-weight: 600; margin-top: 0; }
.passed, .expected { color: var(--good); }
.failed, .error, .actual { color: var(--bad); }
.pending { color: var(--wait); }
.none, .both { color: var(--quiet); }
.contents { overflow-x: auto; overflow-wrap: normal; }
table { border-collapse: collapse; width: 100%; }
th, td { padding: 0.3rem 0.6rem; border-bottom: 1px solid var(--rule); text-align: left; }
tbody th { font-weight: normal; }
.count { text-align: right; font-variant-numeric: tabular-nums; }
.scenario { border-top: 1px solid var(--rule); padding: 0.4rem 0; }
.scenario > :not(summary) { margin-left: 1.1rem; }
summary { cursor: pointer; }
ul { list-style: none; margin: 0; padding: 0; }
.status { display: inline-block; width: 4.6rem; font-size: 0.75rem; font-weight: 700; text-transform: uppercase; }
.failure { margin: 0.25rem 0 1rem; padding-left: 0.9rem; border-left: 3px solid var(--bad); }
.failure p, figure { margin: 0 0 0.5rem; }
pre { margin: 0.25rem 0; padding: 0.6rem; background: var(--shade); font-size: 0.85rem; white-space: pre-wrap; }
.sides { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr)); gap: 0 1rem; }
.sides pre { max-height: 22rem; overflow: auto; }
`;
