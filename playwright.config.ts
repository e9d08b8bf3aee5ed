import { defineConfig } from '@playwright/test'

export default defineConfig({
    testDir: 'test/browser',
    testMatch: '*.spec.ts',
    globalSetup: './test/browser/support/global-setup.ts',
    reporter: 'list',
    workers: 2,
    // A busy machine can lose a race. A test that needs its second try is reported as flaky.
    retries: 1,
    forbidOnly: Boolean(process.env.CI),
    timeout: 600_000,
    expect: { timeout: 60_000 },
    use: {
        viewport: { width: 1280, height: 800 },
        actionTimeout: 30_000,
        screenshot: 'only-on-failure',
    },
})
