// What a picture needs beside it once it has left the app.
import { formatDate } from '../language/format'
import { i18n } from '../language/i18n'
import { sourceName } from '../language/names'
import type { SourceId } from '../method/ids'
import type { Revision } from '../settings/revision'

export interface Provenance {
    /** Left out for a chart that names its own sources, or uses none. */
    source?: SourceId
    cleaned: boolean
    /** Null for a trial. */
    settingsRevision: number | null
    analyticsRun: string | null
    decision: Revision<unknown> | null
    changedSinceDecision: boolean
}

export const decisionSentence = (decision: Revision<unknown> | null): string =>
    decision
        ? i18n.t('Decision recorded by {{name}} on {{date}}.', {
              name: decision.savedBy.name,
              date: formatDate(decision.savedAt),
          })
        : i18n.t('No decision is recorded yet.')

export const provenanceLine = ({
    source,
    cleaned,
    settingsRevision,
    analyticsRun,
    decision,
    changedSinceDecision,
}: Provenance): string =>
    [
        source &&
            i18n.t('Denominator – {{source}}.', { source: sourceName(source) }),
        cleaned ? i18n.t('Cleaned counts.') : i18n.t('Counts as reported.'),
        settingsRevision === null
            ? i18n.t('Trial settings, not saved.')
            : i18n.t('Settings version {{number}}.', {
                  number: settingsRevision,
              }),
        analyticsRun &&
            i18n.t('Data as of {{date}}, when analytics last ran.', {
                date: formatDate(analyticsRun),
            }),
        decisionSentence(decision),
        changedSinceDecision &&
            i18n.t('Settings have changed since the decision.'),
    ]
        .filter(Boolean)
        .join(' ')
