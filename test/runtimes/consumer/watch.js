// Runs before the bundle, so that it also sees what happens while that loads.
const violations = [];

const post = (report) => void fetch('/', { method: 'POST', body: JSON.stringify(report) });

addEventListener('error', ({ message }) => post({ error: message }));
addEventListener('unhandledrejection', ({ reason }) => post({ error: String(reason) }));

let observed;
addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) => {
  if (effectiveDirective === 'img-src') post({ observed, violations });
  else violations.push(`${effectiveDirective} ${blockedURI}`);
});

// Violations arrive late but in order, so one made on purpose marks the end of them.
addEventListener('observed', ({ detail }) => {
  observed = detail;
  new Image().src = 'data:,';
});
