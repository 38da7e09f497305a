import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const ELSEWHERE = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** From PRUDENT_CHROMIUM, from PATH, or else (also with PRUDENT_CHROMIUM=packaged) the one in @sparticuz/chromium. */
export async function findChromium() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const chosen = process.env.PRUDENT_CHROMIUM || [...onPath, ...ELSEWHERE].find((path) => existsSync(path));
  if (chosen && chosen !== 'packaged') return { executablePath: chosen };
  if (process.platform !== 'linux') throw new Error('No Chromium was found. Set PRUDENT_CHROMIUM to its path.');

  // A bare system lacks NSS. The package carries it, but unpacks it only where it takes itself to be on AWS.
  process.env.AWS_LAMBDA_JS_RUNTIME ??= 'nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  return { executablePath: await packaged.executablePath() };
}
