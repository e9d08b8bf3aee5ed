export const sourcesOf = (subnational, national = subnational) => ({
    sources: {
        maternal: { national, subnational },
        child: { national, subnational },
    },
})

export const decisionOn = (settings, choices = {}) => ({
    format: 2,
    sources: {
        maternal: { national: 'anc1', subnational: 'anc1' },
        child: { national: 'penta1', subnational: 'penta1' },
    },
    exceptions: [],
    reason: 'They agree best with the survey.',
    settingsRevision: 1,
    settings,
    calibrations: [],
    alignedVerdicts: true,
    fits: [],
    ...choices,
})
