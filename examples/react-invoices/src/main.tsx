import { configure } from 'mapwright';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app.tsx';

// The default, "expected number, got string", speaks to programmers.
configure({ messages: { invalid_type: 'is not a valid {expected}' } });

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
