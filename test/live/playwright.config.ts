import { defineConfig } from '@playwright/test'
import onStandIn from '../../playwright.config'

export default defineConfig(onStandIn, {
    testDir: '.',
    globalSetup: '../browser/support/global-setup.ts',
    outputDir: '../../test-results/live',
    reporter: [['list'], ['json']],
    workers: 1,
    // One test waits for an analytics run.
    timeout: 3_600_000,
    expect: { timeout: 180_000 },
    use: { actionTimeout: 180_000, navigationTimeout: 180_000 },
})
