// Installs what a fresh clone lacks. Plain JavaScript, since it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { findBrowser } from '../src/command/browser/find-browser.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 'inherit', 'inherit'] });
  return status === 0;
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

function installPackages() {
  const stamp = 'node_modules/.treering-lock-hash';
  const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  // `prepare` passes --installed: npm has just put the packages there itself.
  const installed = process.argv.includes('--installed') && existsSync('node_modules/vite');
  if (!installed) {
    console.error('Installing packages…');
    if (!run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-dry-run')) {
      fail('The packages could not be installed. Check the network, then try again.');
    }
  }
  writeFileSync(stamp, wanted);
}

async function installBrowser() {
  if (findBrowser()) return;
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath())) return;
  console.error('Installing Chromium for the browser tests…');
  const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  // What Chromium recommends is a desktop's printing and power services. Only the fonts are needed.
  const apt = 'DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends';
  if (canUseApt && run(`apt-get update -qq && ${apt} chromium fonts-liberation`) && findBrowser()) {
    // It only makes the tests quicker, and not every release of Debian has it.
    run(`${apt} chromium-headless-shell`);
    return;
  }
  if (!run('npx playwright install chromium')) {
    fail('No browser could be installed. Install Chromium, or set CHROMIUM to its path.');
  }
}

installPackages();
if (process.argv.includes('--browser')) await installBrowser();
