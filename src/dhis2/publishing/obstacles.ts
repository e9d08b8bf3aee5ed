// What stands in the way of publishing, as far as it can be known before writing. Each gives a sentence, or null.
import { formatList } from '../../language/format'
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import { changedParts } from '../../settings/decision'
import { approvalObstacle } from '../../settings/item-warnings'
import { hasAuthority, MANAGE_AUTHORITY, type User } from '../user'
import { questionsFor } from './attributes'
import { isUndone, publicationsOf, QUIET_MINUTES } from './history'
import { ELEMENT_IDS } from './ids'
import type { Journal } from './journal'
import type { JournalEntry, Outline } from './journal-format'
import type { Metadata } from './load-metadata'
import { wholeYears, type Decided } from './plan'
import type { Kind, MetadataChange } from './plan-metadata'
import { blindSpot, defaultOptionMessage, isWithin, type Reader } from './sight'
import { forecastYears } from './values/forecasts'

export const requireNone = (obstacle: string | null): void => {
    if (obstacle) {
        throw new UserError(obstacle)
    }
}

/** Why these results must not be published, not even as files. */
export const resultsObstacle = (
    { settings, decision, analysis, droppedItems }: Decided,
    isTrial: boolean
): string | null => {
    if (isTrial) {
        return i18n.t(
            'A trial cannot be published. Go back to the saved settings, or save yours and record a decision.'
        )
    }
    if (changedParts(decision.value.settings, settings).length > 0) {
        return i18n.t(
            'Settings have changed since the decision. Record it again in Decide before you publish.'
        )
    }
    if (analysis.approvedOnly) {
        return approvalObstacle()
    }
    if (droppedItems.length > 0) {
        return i18n.t(
            'Some data items are missing, so the denominators may be wrong. Replace them in Setup, or ask an administrator for access.'
        )
    }
    if (!analysis.units.some(({ level }) => level === settings.analysisLevel)) {
        return i18n.t(
            'You can see no org unit at the analysis level, which is where values are published.'
        )
    }
    return wholeYears(analysis).length === 0
        ? i18n.t(
              'Only whole years are published, and there is none yet. Add an earlier year in Setup.'
          )
        : null
}

const isWholeCountry = (areas: string[]) =>
    areas.every((path) => path.lastIndexOf('/') === 0)

/** From a part of the country, old values elsewhere can be neither seen nor removed. */
export const scopeObstacle = (
    decided: Decided,
    {
        journal,
        metadata,
        isBlind = false,
    }: { journal: Journal; metadata: Metadata; isBlind?: boolean }
): string | null => {
    const { roots, settings, periods } = decided
    const years = [...periods.years, ...forecastYears(decided)]
    const standing = publicationsOf(journal).filter((one) => !isUndone(one))
    const hasOtherLevel = (period: string) =>
        standing
            .filter(({ outline }) => outline.periods.includes(period))
            .reduce(
                (found, { outline, tally, last }) =>
                    outline.level !== settings.analysisLevel ||
                    // A complete publication for the whole country cleared all other levels.
                    (found &&
                        !(
                            isWholeCountry(outline.areas) &&
                            last.action === 'publish' &&
                            tally?.done === outline.values
                        )),
                false
            )
    const periodType = metadata.dataSet?.periodType ?? periods.periodType
    return (isBlind || !isWholeCountry(roots.map(({ path }) => path))) &&
        (periodType !== periods.periodType ||
            years.map(periods.yearId).some(hasOtherLevel))
        ? i18n.t(
              'Values were published at another level or for another kind of year. Changing that must be done for the whole country at once.'
          )
        : null
}

const TO_SAVE: Record<Kind, string> = {
    dataSets: 'F_DATASET_PUBLIC_ADD',
    dataElements: 'F_DATAELEMENT_PUBLIC_ADD',
    indicators: 'F_INDICATOR_PUBLIC_ADD',
    indicatorTypes: 'F_INDICATORTYPE_ADD',
}

export const authorityObstacle = (
    user: User,
    changes: MetadataChange[]
): string | null => {
    const needed = new Set([
        MANAGE_AUTHORITY,
        'F_DATAVALUE_ADD',
        ...changes.map(({ kind }) => TO_SAVE[kind]),
    ])
    const missing = [...needed].filter((name) => !hasAuthority(user, name))
    return missing.length > 0
        ? i18n.t(
              'Your account lacks authorities that this needs ({{names}}). Ask an administrator for them.',
              { names: formatList(missing) }
          )
        : null
}

export const attributeObstacle = (
    { attributes }: Metadata,
    changes: MetadataChange[]
): string | null => {
    const names = new Set(
        questionsFor(changes, attributes).map(
            ({ attribute }) => attribute.displayName
        )
    )
    return names.size > 0
        ? i18n.t('DHIS2 requires a value for these attributes – {{names}}.', {
              names: formatList([...names]),
          })
        : null
}

/** Before 2.43, DHIS2 holds superusers to this too. */
const captureObstacle = ({ user, server }: Reader, { areas }: Outline) => {
    const isCovered = (path: string) => isWithin(path, user.captureRoots)
    return (server.minorVersion >= 43 && hasAuthority(user, 'ALL')) ||
        areas.every(isCovered)
        ? null
        : i18n.t(
              'Your account may not enter data for all of these org units. Ask an administrator to add them to its data capture org units.'
          )
}

const sharingObstacle = ({ dataSet }: Metadata) =>
    dataSet && dataSet.access.data?.write === false
        ? i18n.t(
              'Your account may not enter data in “{{name}}”. Ask an administrator to share that data set with you for capture.',
              { name: dataSet.name }
          )
        : null

/** Why this user cannot write values. */
export const rightsObstacle = (
    writer: Reader,
    metadata: Metadata,
    outline: Outline
): string | null =>
    authorityObstacle(writer.user, []) ??
    captureObstacle(writer, outline) ??
    blindSpot(writer, metadata, outline.areas) ??
    sharingObstacle(metadata) ??
    // The app names the default option combo, so DHIS2 checks its sharing.
    (metadata.defaultCombo.canWrite ? null : defaultOptionMessage())

/** The app reads and writes one value for each org unit and year. */
export const categoryObstacle = (metadata: Metadata): string | null => {
    const split = [...metadata.elements, metadata.dataSet].find(
        (object) => object?.categoryCombo?.isDefault === false
    )
    return split
        ? i18n.t(
              '“{{name}}” has been given categories. Ask an administrator to set its category combination back to none.',
              { name: split.name }
          )
        : null
}

/** DHIS2 leaves a hidden element's values out without a word, and they would pass for deleted. */
const requireElements = (metadata: Metadata): void => {
    if (!metadata.dataSet || metadata.elements.length < ELEMENT_IDS.length) {
        throw new UserError(
            i18n.t(
                'The data set or data elements of this app were deleted, or are not shared with you. Ask an administrator for access, or create them again.'
            )
        )
    }
    requireNone(categoryObstacle(metadata))
}

/** Only then does a value that a read leaves out not exist. */
export const requireReadable = (
    reader: Reader,
    metadata: Metadata,
    { areas }: Outline
): void => {
    requireElements(metadata)
    requireNone(blindSpot(reader, metadata, areas))
}

export const requireWritable = (
    writer: Reader,
    metadata: Metadata,
    outline: Outline
): void => {
    requireNone(rightsObstacle(writer, metadata, outline))
    requireElements(metadata)
    const { periodType } = outline
    if (metadata.dataSet?.periodType !== periodType) {
        throw new UserError(
            i18n.t(
                'These values are for another kind of year than the data set now has. Ask an administrator to set its period type to {{type}}.',
                { type: periodType }
            )
        )
    }
}

export const waitMessage = ({ by }: JournalEntry): string =>
    i18n.t(
        'Work started by {{name}} may still be under way. Others can go on when it ends, or {{minutes}} minutes after its last step.',
        { name: by.name, minutes: QUIET_MINUTES }
    )
