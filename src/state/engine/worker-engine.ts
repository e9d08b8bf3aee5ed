import { EngineClient } from './engine-client'
import type { Engine } from './engine-messages'

const start = (): EngineClient =>
    new EngineClient(
        new Worker(new URL('./engine.worker.ts', import.meta.url), {
            type: 'module',
        })
    )

/** The engine off the main thread. Wait for one analysis before asking for the next. */
export const workerEngine = (): Engine => {
    // Started at once, so that its code arrives while the data does.
    let running = start()
    return {
        analyse: (dataset, assumptions, options) => {
            running = running.failure ? start() : running
            return running.analyse(dataset, assumptions, options)
        },
    }
}
