// The name of the level that is analysed, so that a sentence can say "districts" without being handed it.
let name: string | undefined

export const nameAnalysisLevel = (given?: string): void => {
    name = given
}

export const analysisLevelName = (): string | undefined => name
