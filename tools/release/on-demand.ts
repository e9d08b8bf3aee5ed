import type { Plugin } from 'vite'

const REVIEW_ENTRIES =
    /\/(index\.html|plugin\.html|app\/app\.tsx|plugin\/[\w-]+\.tsx|review-(screen|dialog)\.tsx|facilities-section\.tsx|coverage\/(beside|aligned-units|coverage-table|\w+-section)\.tsx)$/

/** Puts each chunk that neither a review nor the Coverage screen needs in `assets/on-demand`, which is not precached. */
export const setAsideWhatReviewsDoNotNeed = (): Plugin => {
    const needed = new Set<string>()
    return {
        name: 'set-aside-what-reviews-do-not-need',
        buildEnd() {
            for (const id of this.getModuleIds()) {
                if (REVIEW_ENTRIES.test(id)) {
                    needed.add(id)
                }
            }
            for (const id of needed) {
                this.getModuleInfo(id)?.importedIds.forEach((next) =>
                    needed.add(next)
                )
            }
        },
        outputOptions: ({ chunkFileNames: usual, ...options }) => ({
            ...options,
            chunkFileNames: (chunk) =>
                typeof usual === 'function' &&
                chunk.moduleIds.every((id) => needed.has(id))
                    ? usual(chunk)
                    : 'assets/on-demand/[name]-[hash].js',
        }),
    }
}
