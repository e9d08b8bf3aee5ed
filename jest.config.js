const shared = {
    roots: ['<rootDir>/src', '<rootDir>/tools', '<rootDir>/test'],
    transform: {
        '\\.m?[jt]sx?$': [
            '@swc/jest',
            {
                jsc: {
                    target: 'es2022',
                    transform: { react: { runtime: 'automatic' } },
                },
            },
        ],
    },
    // These ship as ES modules only.
    transformIgnorePatterns: [
        '/node_modules/(?!(d3-.*|@react-hook/.*|internmap|nanoid)/)',
    ],
    moduleNameMapper: { '\\.css$': 'identity-obj-proxy' },
}

module.exports = {
    testTimeout: 300_000,
    // The contract tests change a real server's settings, so they take turns on it.
    ...(process.env.LIVE_URL && { maxWorkers: 1 }),
    projects: [
        {
            ...shared,
            displayName: 'node',
            testMatch: ['**/*.test.ts'],
            testPathIgnorePatterns: ['/test/simulation/', '/validation.test'],
        },
        {
            ...shared,
            displayName: 'simulation',
            testMatch: [
                '**/test/simulation/*.test.ts',
                '**/test/reference/validation.test.ts',
            ],
            // Looking these up through the sandbox's global makes numeric code several times slower.
            sandboxInjectedGlobals: [
                'Math',
                'Number',
                'Object',
                'Float64Array',
                'Map',
            ],
        },
        {
            ...shared,
            displayName: 'dom',
            testMatch: ['**/*.test.tsx'],
            testEnvironment: 'jsdom',
            setupFilesAfterEnv: ['@testing-library/jest-dom'],
        },
    ],
}
