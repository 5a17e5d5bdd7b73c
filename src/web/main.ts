import { openLinkedBet, startBetPanel } from './bet-panel.js';
import { startHistoryPanel } from './history-panel.js';
import { startPlayground } from './playground.js';
import { startTabs } from './tabs.js';

let playgroundStarted = false;

const open = startTabs((panel) => {
  if (panel !== 'playground' || playgroundStarted) return;
  playgroundStarted = true;
  startPlayground();
});

startBetPanel();
startHistoryPanel(() => open('history'));
open('bet');
openLinkedBet();
window.addEventListener('hashchange', () => {
  if (openLinkedBet()) open('bet');
});
