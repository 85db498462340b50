import './styles/base.css';
import './styles/parts.css';
import './styles/analyse.css';
import './styles/learn.css';
import { render } from 'preact';
import { App } from './app.js';
import { keepAddress } from './state/address.js';
import { keepScored } from './state/scoring.js';
import { restoreWork } from './storage/restoring.js';
import { restoreTheme } from './theme.js';

restoreTheme();
keepScored();
void keepAddress(restoreWork);
render(<App />, document.getElementById('app') as HTMLElement);
