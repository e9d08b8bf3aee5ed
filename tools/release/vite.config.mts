// What this app adds to the platform's build.
import type { UserConfig } from 'vite'
import { keepJstatSpecialFunctions } from './jstat-parts'
import { licencePlugins } from './licences'
import { importLodashInParts } from './lodash-parts'
import { setAsideWhatReviewsDoNotNeed } from './on-demand'
import { preloadApp } from './preload'

const licences = licencePlugins(process.cwd())

export default {
    build: {
        sourcemap: false,
        rollupOptions: {
            // Hundreds of lines about comments in mathjs, which the data picker brings.
            onwarn: (warning, warn) =>
                warning.code === 'INVALID_ANNOTATION' || warn(warning),
        },
    },
    plugins: [
        importLodashInParts(),
        keepJstatSpecialFunctions(),
        setAsideWhatReviewsDoNotNeed(),
        preloadApp(),
        licences.collect(),
        licences.write,
    ],
    worker: {
        plugins: () => [keepJstatSpecialFunctions(), licences.collect()],
    },
} satisfies UserConfig
