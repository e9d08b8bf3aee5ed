// What an import replaces and what it passes over, said before it is confirmed.
import { formatList, formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { kindOf } from '../../language/measures'
import type { ChosenTable } from './layout/choose-sheet'
import type { Column, ImportContext, Preview } from './preview'
import type { Findings, ProblemList } from './problems'
import { overrideIdentity } from './values/rate-values'
import { wuenicIdentity } from './values/wuenic-values'
import { narrowingWord } from './words/subgroups'

type Content = Omit<Preview, 'errors' | 'notes'>

const quoted = (names: string[]) => formatList(names.map((n) => `"${n}"`))

const letters = (index: number): string =>
    (index >= 26 ? letters(Math.floor(index / 26) - 1) : '') +
    String.fromCharCode(65 + (index % 26))

export const columnName = ({ header, index }: Column): string =>
    header || i18n.t('column {{letter}}', { letter: letters(index) })

export const noteReplacements = (
    { surveys, rateOverrides, unEstimates, wuenic }: Content,
    { settings }: ImportContext,
    notes: ProblemList
): void => {
    for (const { existing, replaced } of surveys) {
        if (existing) {
            notes.add(
                i18n.t(
                    'These values join the stored survey "{{name}}". They replace {{replaced}} of its {{total}} values, those for the same indicator and area, and the rest are kept.',
                    {
                        name: existing.name,
                        replaced: formatNumber(replaced),
                        total: formatNumber(existing.values.length),
                    }
                )
            )
        }
    }
    const stored = new Set(settings.rateOverrides.map(overrideIdentity))
    if (rateOverrides.some((rate) => stored.has(overrideIdentity(rate)))) {
        notes.add(
            i18n.t(
                'Stored mortality rates for the same area and year are replaced.'
            )
        )
    }
    const years = new Set(settings.unEstimates.map(({ year }) => year))
    if (unEstimates.some(({ year }) => years.has(year))) {
        notes.add(i18n.t('Stored UN estimates for the same year are replaced.'))
    }
    if (wuenic.length > 0) {
        notes.add(
            i18n.t(
                'WUENIC is not a survey. It is kept as a reference beside the national figure, and enters no calculation.'
            )
        )
    }
    const references = new Set(settings.wuenic.map(wuenicIdentity))
    if (wuenic.some((value) => references.has(wuenicIdentity(value)))) {
        notes.add(
            i18n.t(
                'Stored WUENIC estimates for the same vaccine and year are replaced.'
            )
        )
    }
}

export const noteLeftOut = (
    { columns }: Content,
    { table, unread, isJoined, strays }: ChosenTable & { strays: Column[] },
    notes: ProblemList
): void => {
    const narrowing = table.titles.map(narrowingWord).find(Boolean)
    if (narrowing) {
        notes.add(
            i18n.t(
                'The title says "{{word}}". Import these figures only if they are for the whole population.',
                { word: narrowing }
            )
        )
    }
    if (isJoined) {
        notes.add(i18n.t('The sheets of all the vaccines are read together.'))
    } else if (unread.length > 0) {
        notes.add(
            i18n.t(
                'One sheet is imported at a time, so {{sheets}} will not be read.',
                {
                    sheets: quoted(unread),
                }
            )
        )
    }
    if (table.otherRows.length > 0) {
        notes.add(
            i18n.t(
                'These figures lie outside the table, and are not read. Import each table by itself.'
            ),
            table.otherRows
        )
    }
    const ignored = columns.filter(
        (column) => column.role === 'ignored' || strays.includes(column)
    )
    const names = [...ignored.map(columnName), ...(isJoined ? unread : [])]
    if (names.length > 0) {
        notes.add(
            i18n.t('Nothing is read from {{columns}}.', {
                columns: quoted(names),
            })
        )
    }
}

const whyEmpty = ({ columns, indicators }: Content): string => {
    const values = columns.filter(({ role }) => role === 'value')
    const known = indicators.filter(
        ({ measure }) => measure && kindOf(measure) !== 'size'
    )
    if (values.some(({ example }) => !example) && known.length === 0) {
        return i18n.t(
            'No values were found. The cells under {{columns}} are empty.',
            {
                columns: quoted(
                    values
                        .filter(({ example }) => !example)
                        .slice(0, 3)
                        .map(columnName)
                ),
            }
        )
    }
    if (indicators.length === 0) {
        return i18n.t(
            'No values were found. Check that the table has a header row, and a column with the values.'
        )
    }
    return known.length === 0
        ? i18n.t(
              'No value can be imported yet, because no indicator of the table was recognised. Say under Indicators what each one is.'
          )
        : i18n.t(
              'No value can be imported yet. Each one needs an indicator and an area that are matched.'
          )
}

/** A table that gives nothing is refused, with the cause. */
export const checkGivesSomething = (
    content: Content,
    { errors }: Findings
): void => {
    const { surveys, rateOverrides, unEstimates, wuenic } = content
    const isEmpty = [surveys, rateOverrides, unEstimates, wuenic].every(
        ({ length }) => length === 0
    )
    if (isEmpty && errors.list().length === 0) {
        errors.add(whyEmpty(content))
    }
}
