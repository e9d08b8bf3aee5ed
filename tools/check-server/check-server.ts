import { ApiError, describeError, isUnreachable } from '../../src/dhis2/errors'
import { analyticsChecks } from './analytics-checks'
import { metadataChecks } from './metadata-checks'
import { CannotCheck, openProbe, type Checks, type Connection } from './probe'
import { publishingChecks } from './publishing-checks'

export const CHECKS: Checks = {
    ...metadataChecks,
    ...analyticsChecks,
    ...publishingChecks,
}

export interface Finding {
    assumption: string
    outcome: 'holds' | 'differs' | 'not checked'
    detail?: string
}

const OUT_OF_REACH: Finding[] = [
    ['Imports of values and metadata, and saving a key twice', 'needs a write'],
    ['Too many rows is E7128', 'would strain the server'],
    ['A data set without data sharing is E7121', 'needs such a data set'],
    ['No analytics tables is E7144', 'needs a server without them'],
    ['How apps and plugins are served', 'needs a browser'],
].map(([assumption, detail]) => ({
    assumption,
    outcome: 'not checked',
    detail,
}))

const judge = (error: unknown): Omit<Finding, 'assumption'> => {
    const isBarred =
        error instanceof ApiError &&
        (error.kind === 'forbidden' || error.errorCode === 'E7121')
    if (isBarred || isUnreachable(error)) {
        return { outcome: 'not checked', detail: describeError(error) }
    }
    return {
        outcome: error instanceof CannotCheck ? 'not checked' : 'differs',
        detail: error instanceof Error ? error.message : String(error),
    }
}

/** One check at a time, to be kind to the server. */
export const checkServer = async (
    connection: Connection,
    checks = CHECKS
): Promise<Finding[]> => {
    const probe = await openProbe(connection)
    const findings: Finding[] = []
    for (const [assumption, check] of Object.entries(checks)) {
        const result = await check(probe).then(
            () => ({ outcome: 'holds' as const }),
            judge
        )
        findings.push({ assumption, ...result })
    }
    return [...findings, ...OUT_OF_REACH]
}

/** Beyond a third, a server's ordinary gaps no longer explain it. */
const isTooLittleChecked = (findings: Finding[]): boolean => {
    const tried = findings.filter(({ assumption }) => assumption in CHECKS)
    const skipped = tried.filter(({ outcome }) => outcome === 'not checked')
    return skipped.length > tried.length / 3
}

export const exitCodeOf = (findings: Finding[]): number => {
    if (findings.some(({ outcome }) => outcome === 'differs')) {
        return 1
    }
    return isTooLittleChecked(findings) ? 2 : 0
}

export const report = (findings: Finding[]): string => {
    const having = (wanted: Finding['outcome']) =>
        findings.filter(({ outcome }) => outcome === wanted)
    const lines = [...having('not checked'), ...having('differs')].map(
        ({ assumption, outcome, detail }) =>
            `${outcome.toUpperCase()}  ${assumption}: ${detail}`
    )
    const counts = `${having('holds').length} hold, ${having('differs').length} differ, ${having('not checked').length} not checked.`
    const verdict = isTooLittleChecked(findings)
        ? [
              'Too little was checked to say that the app suits this server. Remove the causes above, and run this again.',
          ]
        : []
    return [...lines, counts, ...verdict].join('\n')
}
