import { findBrowser, findHeadlessShell } from '../../src/command/browser/find-browser.js';

/** Each new window would load its address bar's pop-ups as web pages, for a second of processor time. */
const ADDRESS_BAR = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup'];
/** Chromium reads only the last such list, so ours has to repeat what Playwright turns off. */
const OFF_IN_PLAYWRIGHT = `AimEnabled AvoidCorsURLLoaderRestartOnRedirect
  AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose HttpsFirstBalancedModeAutoEnable
  HttpsUpgrades LensOverlay MediaRouter NetworkTimeServiceQuerying OptimizationHints PaintHolding
  PreconnectToSearch SuppressFullscreenFromUnfocusedView ThirdPartyStoragePartitioning`.split(
  /\s+/,
);

/** A process that is started in case a page wants one, and the allocator's own guards and tidying. */
const UPKEEP = [
  'SpareRendererForSitePerProcess',
  'PartitionAllocBackupRefPtr',
  'PartitionAllocMemoryReclaimer',
  'PartitionAllocSchedulerLoopQuarantine',
  'PartitionAllocWithAdvancedChecks',
];
/** A test's page lives for seconds: too short for most optimising or early collecting to pay. */
const SHORT_LIVED = [
  '--no-turbofan',
  '--invocation-count-for-maglev=10000',
  '--min-semi-space-size=16',
  '--single-threaded-gc',
  '--no-flush-bytecode',
];

/** The browser as people have it: for the benchmark, and for tests of its settings. */
export const fullBrowser = {
  executablePath: findBrowser(),
  channel: 'chromium',
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    `--disable-features=${[...ADDRESS_BAR, ...OFF_IN_PLAYWRIGHT].join(',')}`,
    // No test can reach another host. school.test is loopback under a name that is not secure.
    '--host-resolver-rules=MAP school.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    '--no-proxy-server',
  ],
};

export const launchOptions = {
  executablePath: findHeadlessShell(),
  args: [
    ...fullBrowser.args,
    // The shell would otherwise run Result in the reader's process, unlike a desktop browser.
    '--site-per-process',
    `--disable-features=${[...ADDRESS_BAR, ...OFF_IN_PLAYWRIGHT, ...UPKEEP].join(',')}`,
    `--js-flags=${SHORT_LIVED.join(' ')}`,
  ],
};
