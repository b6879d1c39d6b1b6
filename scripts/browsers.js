import { isRoot, needProgram } from './programs.js';

export const chromiumPath = () =>
  process.env.CHROME_PATH ||
  needProgram({
    names: [
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      'microsoft-edge',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
    ],
    packages: ['chromium'],
    advice: 'The tests need Chrome or Chromium. Install one, or set CHROME_PATH.',
  });

export const firefoxPath = () =>
  process.env.FIREFOX_PATH ||
  needProgram({
    names: ['firefox-esr', 'firefox', '/Applications/Firefox.app/Contents/MacOS/firefox'],
    packages: ['firefox-esr'],
    advice: 'These tests need Firefox. Install it, or set FIREFOX_PATH.',
  });

export const chromiumArgs = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  // Each new window would otherwise start a renderer for the address bar's popup.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,PreloadTopChromeWebUI',
  ...(isRoot ? ['--no-sandbox'] : []),
];
